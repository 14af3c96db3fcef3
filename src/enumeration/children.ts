import { type BitGraph, hasConnectivity, imageOf, MOST_NODES } from './bit-graph.js';
import type { Construction, GraphSize, Step } from './construction.js';
import { type Permutation, symmetryOf } from './symmetry.js';

const Sets = Set;

/**
 * The children of one parent, by canonical augmentation (McKay, 1998). Two rules make each isomorphism class
 * the child of just one parent, and just once, so that no graph is ever compared with another:
 *
 * 1. Of the steps that the parent's automorphisms map to each other, only the first is taken.
 * 2. A child is kept only if it was made at its canonical site, up to its own automorphisms. Among the sites
 *    of the highest rank, that is the one that comes last in the canonical numbering.
 */
export function childrenOf(
  construction: Construction,
  parent: BitGraph,
  size: GraphSize,
  connectivity: number,
): BitGraph[] {
  const steps = construction.stepsFrom(parent, size);
  const generators = steps.length > 1 ? symmetryOf(parent).generators : [];
  const taken = new Sets<number>();
  const children: BitGraph[] = [];
  for (const step of steps) {
    if (generators.length > 0) {
      if (taken.has(keyOf(step.place))) continue;
      for (const place of orbitOf(step.place, generators)) taken.add(keyOf(place));
    }
    const { child } = step;
    if (hasConnectivity(child, connectivity) && (construction.admits?.(child) ?? true) && isCanonical(step)) {
      children.push(child);
    }
  }
  return children;
}

function isCanonical({ child, site, rivals }: Step): boolean {
  if (rivals.length === 0) return true;
  const { numbering, generators } = symmetryOf(child);
  const last = rivals.reduce(
    (best, rival) => (imageOf(rival, numbering) > imageOf(best, numbering) ? rival : best),
    site,
  );
  // A site that was left out of the rivals may come later still.
  const bar = imageOf(last, numbering);
  return last === site || orbitOf([site, 0], generators).some(([image]) => imageOf(image, numbering) >= bar);
}

type Place = Step['place'];

function keyOf([one, other]: Place): number {
  return one < other ? one * (1 << MOST_NODES) + other : other * (1 << MOST_NODES) + one;
}

function orbitOf(place: Place, generators: readonly Permutation[]): Place[] {
  const orbit = [place];
  const keys = new Sets<number>().add(keyOf(place));
  for (const [one, other] of orbit) {
    for (const generator of generators) {
      const image: Place = [imageOf(one, generator), imageOf(other, generator)];
      if (keys.size < keys.add(keyOf(image)).size) orbit.push(image);
    }
  }
  return orbit;
}
