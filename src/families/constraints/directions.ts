import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { traceFaces } from '../../algorithms/faces.js';
import { flagsOf } from '../../algorithms/lists.js';
import { reachingAll, stRanks, topologicalRanks, upward, withEdge } from '../../algorithms/orientations.js';
import { canEmbed } from '../../algorithms/planarity/planarity.js';
import { hasLoop } from '../../algorithms/simple-graph.js';
import type { Random } from '../../random/random.js';
import { drawArcsFrom, drawRanks, drawTwoWayArcs } from '../../samplers/dress/arcs.js';
import { drawNodes, drawPairOnFace } from '../../samplers/dress/terminals.js';
import type { Rule } from '../../shrink/space.js';
import { forwardArcs, type Specimen } from '../../shrink/specimen.js';

/** The values of the constraint `directed`. */
export type Directed = boolean | 'oriented' | 'acyclic' | 'st' | 'from-root' | 'to-root' | 'both';

/** All that is known of one value of `directed`. */
export interface Direction {
  readonly value: Directed;
  /** The connectivity that it needs. */
  readonly connectivity?: number;
  /** The number of terminals that it marks by itself. */
  readonly terminals?: number;
  readonly isAcyclic?: boolean;
  readonly hasTwoWayEdges?: boolean;
  /** Arcs and terminals for a shuffled shape, whose edges therefore point at random. */
  draw(shape: Shape, terminals: number | undefined, random: Random): Specimen;
  /** What shrinking must keep. */
  readonly rule?: Rule;
}

/** The terminals are any nodes, drawn after the arcs. */
function withFreeTerminals(drawArcs: (shape: Shape, random: Random) => Int32Array): Direction['draw'] {
  return (shape, count, random) => ({
    shape,
    arcs: drawArcs(shape, random),
    terminals: count === undefined ? undefined : drawNodes(shape.order, count, random),
  });
}

/** A rule that holds where turning the arcs to obey it changes nothing. */
function byTurning(turn: (specimen: Specimen) => Int32Array | undefined): Rule {
  return {
    holds: (specimen) => turn(specimen)?.every((dart, arc) => dart === specimen.arcs[arc]) ?? false,
    mend(specimen) {
      const arcs = turn(specimen);
      return arcs && { ...specimen, arcs };
    },
  };
}

const acyclicRule = byTurning(({ shape, arcs }) =>
  hasLoop(shape) ? undefined : upward(shape, arcs, topologicalRanks(shape, arcs)),
);

function rooted(value: Directed, side: 0 | 1): Direction {
  const turned = (arcs: Int32Array): Int32Array => arcs.map((dart) => dart ^ side);
  return {
    value,
    connectivity: 1,
    terminals: 1,
    draw(shape, count = 1, random) {
      const terminals = drawNodes(shape.order, count, random);
      return { shape, arcs: turned(drawArcsFrom(shape, terminals[0], random)), terminals };
    },
    rule: byTurning(({ shape, arcs, terminals = [] }) =>
      turned(reachingAll(shape, turned(arcs), terminals[0])),
    ),
  };
}

function shareFace(shape: Shape, [source, sink]: readonly number[]): boolean {
  const { ends, outerFace, rotation } = shape;
  if (outerFace) return outerFace.includes(source) && outerFace.includes(sink);
  if (!rotation) return canEmbed(withEdge(shape, source, sink));
  const { faceOf } = traceFaces(shape, rotation);
  const atSource = new Set(faceOf.filter((_, dart) => ends[dart] === source));
  return faceOf.some((face, dart) => ends[dart] === sink && atSource.has(face));
}

function bipolar(specimen: Specimen, terminals: readonly number[]): Specimen {
  const { shape, arcs } = specimen;
  return { ...specimen, terminals, arcs: upward(shape, arcs, stRanks(shape, terminals[0], terminals[1])) };
}

const bipolarRule: Rule = {
  holds(specimen) {
    const { shape, arcs, terminals = [] } = specimen;
    const isOnlyOneWithout = (side: number, terminal: number): boolean =>
      flagsOf(
        arcs.map((dart) => shape.ends[dart ^ side]),
        shape.order,
      ).every((hasArc, node) => hasArc === 1 || node === terminal);
    return (
      isOnlyOneWithout(1, terminals[0]) &&
      isOnlyOneWithout(0, terminals[1]) &&
      acyclicRule.holds(specimen) &&
      shareFace(shape, terminals)
    );
  },
  mend(specimen, random) {
    const { shape, terminals = [] } = specimen;
    return bipolar(specimen, shareFace(shape, terminals) ? terminals : drawPairOnFace(shape, random));
  },
};

const twoWayRule: Rule = {
  holds({ shape, arcs }) {
    const loopEnds = shape.ends.filter((node, dart) => node === shape.ends[dart ^ 1]).length;
    return arcs.length === 2 * edgeCountOf(shape) - loopEnds / 2;
  },
};

export const DIRECTIONS: readonly Direction[] = [
  {
    value: true,
    hasTwoWayEdges: true,
    draw: withFreeTerminals((shape, random) => drawTwoWayArcs(shape, () => random.below(3) === 0, random)),
  },
  { value: false, draw: withFreeTerminals(forwardArcs) },
  { value: 'oriented', draw: withFreeTerminals(forwardArcs) },
  {
    value: 'acyclic',
    isAcyclic: true,
    draw: withFreeTerminals((shape, random) => upward(shape, forwardArcs(shape), drawRanks(shape, random))),
    rule: acyclicRule,
  },
  {
    value: 'st',
    connectivity: 2,
    terminals: 2,
    isAcyclic: true,
    draw: (shape, _, random) => bipolar({ shape, arcs: forwardArcs(shape) }, drawPairOnFace(shape, random)),
    rule: bipolarRule,
  },
  rooted('from-root', 0),
  rooted('to-root', 1),
  {
    value: 'both',
    hasTwoWayEdges: true,
    draw: withFreeTerminals((shape, random) => drawTwoWayArcs(shape, () => true, random)),
    rule: twoWayRule,
  },
];
