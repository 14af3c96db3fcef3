import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { complementOf, inverseOf } from '../../algorithms/lists.js';
import { simpleEdgesOf } from '../../algorithms/simple-graph.js';
import { edit, type Edit } from '../edit/edit.js';
import { follow } from '../edit/follow.js';
import {
  blocksOf,
  blocksOutside,
  collapsingAround,
  componentsOf,
  keepingEdges,
  keepingNodes,
} from '../edit/parts.js';
import type { Reduction } from '../edit/reduction.js';
import { repair } from '../edit/repair.js';
import type { Space } from '../space.js';
import { hasLabels, labelsAt, type Specimen } from '../specimen.js';
import { type Forest, forestOf } from './forest.js';
import { isRunLengthFor, movesOver, type Pass, RUN_LENGTHS } from './pass.js';

/** Components and blocks with this share of the graph get moves of their own. Runs take care of the rest. */
const LEAST_PART = 1 / 6;
/** A larger graph tries the long steps of its family early, before short runs use up its allowance. */
const MOST_NODES_IN_SHORT_STEPS = 200;
/** Deleting a few edges of the forest seldom does what deleting nodes has not. */
const SHORTEST_TREE_RUN = 8;
const LONGEST_DENSE_RUN = 32;

/** The passes that cut a graph down, from the largest steps to the smallest. */
export class Reducer {
  private readonly shape: Shape;
  private readonly leastDegree: number;
  private knownForest?: Forest;

  constructor(
    private readonly space: Space,
    private readonly specimen: Specimen,
  ) {
    this.shape = specimen.shape;
    this.leastDegree = degreesOf(this.shape).reduce((least, degree) => Math.min(least, degree), 3);
  }

  /** Drops the loops and extra edges of a multigraph: all, then either kind. */
  *simplifications(): Iterable<Specimen | undefined> {
    if (!this.space.multi) return;
    const { ends } = this.shape;
    const spare = complementOf(simpleEdgesOf(this.shape), edgeCountOf(this.shape));
    const loops = spare.filter((edge) => ends[2 * edge] === ends[2 * edge + 1]);
    const extras = spare.filter((edge) => ends[2 * edge] !== ends[2 * edge + 1]);
    if (spare.length > 0) yield* this.attempt({ deleteEdges: spare });
    if (loops.length === 0 || extras.length === 0) return;
    yield* this.attempt({ deleteEdges: loops });
    yield* this.attempt({ deleteEdges: extras });
  }

  passes(): Pass[] {
    const { shape, space } = this;
    // At the least node count, lost nodes come back with a degree of 2 at most.
    const canLoseNodes = space.sizeOf(shape) > space.sizes.min || this.leastDegree < 3;
    const onNodes = (pass: Pass): Pass => (canLoseNodes ? pass : () => []);
    const edgeCount = edgeCountOf(shape);
    return [
      onNodes(this.parts(componentsOf, (nodes) => keepingNodes(shape, nodes))),
      onNodes(this.parts(blocksOf, (edges) => keepingEdges(shape, edges))),
      onNodes(this.parts(blocksOf, (contractEdges) => ({ contractEdges }))),
      () => (shape.order > MOST_NODES_IN_SHORT_STEPS ? this.familyMoves(shape.order * (1 - LEAST_PART)) : []),
      ...RUN_LENGTHS.flatMap((length) => [
        onNodes(this.runs('preorder', length, (nodes) => this.removing(nodes))),
        onNodes(this.runs('treeEdges', length, (edges) => this.contracting(edges))),
        this.edgeRuns('otherEdges', length, 2),
        this.edgeRuns('treeEdges', length, SHORTEST_TREE_RUN),
        this.oneWayRuns(length),
      ]),
      () => this.familyMoves(Infinity),
      onNodes(() => movesOver(shape.order, 1, (node) => this.attempt({ deleteNodes: [node] }))),
      onNodes(() => movesOver(edgeCount, 1, (edge) => this.contractions(edge))),
      () => movesOver(edgeCount, 1, (edge) => this.attempt({ deleteEdges: [edge] })),
      this.oneWayRuns(1),
    ];
  }

  private get forest(): Forest {
    return (this.knownForest ??= forestOf(this.shape));
  }

  private parts(partsOf: (shape: Shape) => number[][], change: (part: number[]) => Edit): Pass {
    return () => {
      const parts = partsOf(this.shape);
      const total = parts.reduce((sum, part) => sum + part.length, 0);
      const large = parts.filter((part) => part.length < total && part.length >= LEAST_PART * total);
      return large.map((part) => () => this.attempt(change(part)));
    };
  }

  private runs(list: keyof Forest, length: number, change: (run: number[]) => Edit): Pass {
    return () => {
      const items = this.forest[list];
      if (!isRunLengthFor(items.length, length)) return [];
      return movesOver(items.length, length, (start) =>
        this.attempt(change(items.slice(start, start + length))),
      );
    };
  }

  /** Where every degree is 3 or more, the family probably needs that, and a long run would break it. */
  private edgeRuns(list: keyof Forest, length: number, shortest: number): Pass {
    const isHopeless = this.leastDegree === 3 && length > LONGEST_DENSE_RUN;
    return length < shortest || isHopeless
      ? () => []
      : this.runs(list, length, (deleteEdges) => ({ deleteEdges }));
  }

  /** Turns runs of two-way edges one way, and then the other way. */
  private oneWayRuns(length: number): Pass {
    const { specimen } = this;
    const { shape, arcs } = specimen;
    return () => {
      if (!isRunLengthFor(arcs.length - edgeCountOf(shape), length)) return [];
      const arcOf = inverseOf(arcs, shape.ends.length);
      const twoWay = [...arcs].filter((dart) => arcOf[dart ^ 1] > arcOf[dart]);
      return movesOver(twoWay.length, length, function* (start) {
        for (const side of [1, 0]) {
          const dropped = new Set(twoWay.slice(start, start + length).map((dart) => dart ^ side));
          const kept = [...arcs.keys()].filter((arc) => !dropped.has(arcs[arc]));
          const { edgeAttributes } = labelsAt(specimen, [], kept);
          yield { ...specimen, arcs: Int32Array.from(kept, (arc) => arcs[arc]), edgeAttributes };
        }
      });
    };
  }

  private *familyMoves(mostNodes: number): ReturnType<Pass> {
    const isWanted = ({ shape }: Reduction): boolean =>
      shape.order <= mostNodes && this.space.contains(shape);
    for (const reduction of this.space.reductions(this.shape)) {
      yield () => [isWanted(reduction) ? this.candidate(reduction) : undefined];
    }
  }

  /** With labels or directions it matters which end survives, and with it which of two merging edges. */
  private *contractions(edge: number): Iterable<Specimen | undefined> {
    const { ends } = this.shape;
    if (ends[2 * edge] === ends[2 * edge + 1]) return;
    if (!this.space.isDressed && !hasLabels(this.specimen))
      return yield* this.attempt(this.contracting([edge]));
    for (const dart of [2 * edge, 2 * edge + 1]) {
      const survivor = ends[dart];
      const neighbors = new Set(ends.filter((_, other) => ends[other ^ 1] === survivor));
      // Where both ends have an edge to one node, the survivor's stays.
      const isDoubled = (other: number): boolean =>
        ends[other] === ends[dart ^ 1] && neighbors.has(ends[other ^ 1]);
      const deleteEdges = this.space.multi
        ? []
        : [...ends.keys()].filter(isDoubled).map((other) => other >> 1);
      yield* this.attempt({ ...this.contracting([edge]), survivor, deleteEdges });
    }
  }

  /**
   * Deleting many nodes from a dense graph leaves a ragged hole. So this keeps the largest block of the
   * rest, and contracts what lies in each of its faces to one node. A 3-connected graph stays 3-connected,
   * and a triangulation a triangulation.
   */
  private removing(deleteNodes: number[]): Edit {
    const { order, ends } = this.shape;
    const isCubic = ends.length === 3 * order;
    if (this.leastDegree < 3 || isCubic) return { deleteNodes };
    const [block = []] = blocksOutside(this.shape, deleteNodes);
    return collapsingAround(this.shape, block, !this.space.multi);
  }

  private contracting(contractEdges: number[]): Edit {
    return { contractEdges, simplify: !this.space.multi };
  }

  private attempt(changes: Edit): (Specimen | undefined)[] {
    return [this.candidate(repair(this.space, edit(this.shape, changes), this.leastDegree))];
  }

  private candidate(reduction: Reduction | undefined): Specimen | undefined {
    // A graph without edges has none whose attributes a new edge could take.
    const hasHeirs = this.shape.ends.length > 0 || reduction?.shape.ends.length === 0;
    return reduction && hasHeirs ? follow(this.specimen, reduction) : undefined;
  }
}
