import { edgeCountOf } from '../../algorithms/edge-list.js';
import { between, pick, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { drawNodes } from './terminals.js';
import { type Network, plantCut, type Steps } from './planted-cut.js';

const { min } = Math;

interface WeightStyle extends Strategy {
  draw(network: Network, steps: Steps, random: Random): number[];
}

function forEachArc(network: Network, draw: (arc: number) => number): number[] {
  return Array.from({ length: edgeCountOf(network) }, (_, arc) => draw(arc));
}

const independent: WeightStyle['draw'] = (network, { last }, random) =>
  forEachArc(network, () => between(0, last, random));

function among(values: readonly number[], network: Network, random: Random): number[] {
  const firstChance = pick([1 / 2, 1 / 2, 1 / 8, 7 / 8], random);
  return forEachArc(network, () =>
    random.chance(firstChance) ? values[0] : values[1 + random.below(values.length - 1)],
  );
}

const STYLES: readonly WeightStyle[] = [
  { name: 'independent', share: 20, draw: independent },
  {
    name: 'all equal',
    share: 6,
    draw(network, { last, simplest }, random) {
      const step = random.chance(1 / 3) ? simplest : between(0, last, random);
      return forEachArc(network, () => step);
    },
  },
  {
    name: 'two values',
    share: 8,
    draw: (network, { last }, random) =>
      among([between(0, last, random), between(0, last, random)], network, random),
  },
  {
    name: 'all different, as far as the range goes',
    share: 6,
    draw(network, { last }, random) {
      const distinct = drawNodes(last + 1, min(last + 1, edgeCountOf(network)), random);
      return forEachArc(network, (arc) => distinct[arc % distinct.length]);
    },
  },
  {
    name: 'the extremes',
    share: 6,
    draw: (network, { last, simplest }, random) =>
      among(random.chance(1 / 2) ? [0, last] : [0, last, simplest === 0 ? last : simplest], network, random),
  },
  {
    name: 'a planted cut',
    share: 54,
    draw: (network, steps, random) =>
      network.order < 4 ? independent(network, steps, random) : plantCut(network, steps, random),
  },
];

/** For each arc, the number of steps by which its weight lies above the least. All arcs follow one style. */
export function drawWeightSteps(network: Network, steps: Steps, random: Random): number[] {
  return pickByShare(STYLES, random).draw(network, steps, random);
}
