import { edgeCountOf } from '../../algorithms/edge-list.js';
import { between, pick, pickByShare, type Strategy } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { drawNodes } from './terminals.js';
import { type ArcList, plantCut, type Steps } from './planted-cut.js';

const { min } = Math;

interface WeightStyle extends Strategy {
  draw(graph: ArcList, steps: Steps, random: Random): number[];
}

function forEachArc(graph: ArcList, draw: (arc: number) => number): number[] {
  return Array.from({ length: edgeCountOf(graph) }, (_, arc) => draw(arc));
}

const independent: WeightStyle['draw'] = (graph, { last }, random) =>
  forEachArc(graph, () => between(0, last, random));

function among(values: readonly number[], graph: ArcList, random: Random): number[] {
  const firstChance = pick([1 / 2, 1 / 2, 1 / 8, 7 / 8], random);
  return forEachArc(graph, () =>
    random.chance(firstChance) ? values[0] : values[1 + random.below(values.length - 1)],
  );
}

const STYLES: readonly WeightStyle[] = [
  { name: 'independent', share: 20, draw: independent },
  {
    name: 'all equal',
    share: 6,
    draw(graph, { last, simplest }, random) {
      const step = random.chance(1 / 3) ? simplest : between(0, last, random);
      return forEachArc(graph, () => step);
    },
  },
  {
    name: 'two values',
    share: 8,
    draw: (graph, { last }, random) =>
      among([between(0, last, random), between(0, last, random)], graph, random),
  },
  {
    name: 'all different, as far as the range goes',
    share: 6,
    draw(graph, { last }, random) {
      const distinct = drawNodes(last + 1, min(last + 1, edgeCountOf(graph)), random);
      return forEachArc(graph, (arc) => distinct[arc % distinct.length]);
    },
  },
  {
    name: 'the extremes',
    share: 6,
    draw: (graph, { last, simplest }, random) =>
      among(random.chance(1 / 2) ? [0, last] : [0, last, simplest === 0 ? last : simplest], graph, random),
  },
  {
    name: 'a planted cut',
    share: 54,
    draw: (graph, steps, random) =>
      graph.order < 4 ? independent(graph, steps, random) : plantCut(graph, steps, random),
  },
];

/** For each arc, the number of steps by which its weight lies above the least. All arcs follow one style. */
export function drawWeightSteps(graph: ArcList, steps: Steps, random: Random): number[] {
  return pickByShare(STYLES, random).draw(graph, steps, random);
}
