import type { Shape } from '../../algorithms/edge-list.js';
import type { IntStack } from '../../algorithms/int-stack.js';
import { poisson, splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import type { PlanarClass } from './class.js';
import { Closure } from './closure.js';
import { drawCore } from './core.js';
import { BLOCK, CORE, Draft, SERIES } from './draft.js';
import type { Tables } from './weights.js';

const NO_LIMIT = Infinity;

// Shared by all graphs, since allocating them would take longer than drawing a small one.
const draft = new Draft();
const closure = new Closure();

/** Which graphs to keep. */
export interface Filter {
  /** A graph is given up as soon as it has more nodes. */
  readonly mostNodes: number;
  accepts(order: number, edgeCount: number): boolean;
}

/**
 * Draws a planar graph part by part, from the top of its decomposition down.
 *
 * The size of a part is its number of marked nodes. With the tables of the recursive method
 * (Bodirsky, Gröpl and Kang, 2007) every node is marked. With those of the Boltzmann method
 * (Fusy, 2009) a few hundred are, and each part holds a random number of others.
 */
export class Decomposition {
  constructor(
    private readonly graphs: PlanarClass,
    private readonly tables: Tables,
    private readonly random: Random,
  ) {}

  /**
   * The first graph with `size` marks that passes the filter. The root of a 2-connected graph, and
   * both poles of a 3-connected one, are never marked.
   */
  sample(size: number, filter: Filter): Shape {
    do {
      draft.cutBack(0, 0, 0);
      this.start(size);
    } while (!this.drawWaiting(filter.mostNodes) || !filter.accepts(draft.order, draft.ends.length >> 1));

    const graph = { order: draft.order, ends: draft.takeEnds() };
    const { connectivity, edgeRooted } = this.graphs;
    const outerFace = connectivity === 3 && edgeRooted && closure.outerFace.toArray();
    draft.release();
    closure.release();
    return outerFace ? { ...graph, outerFace: [...outerFace].map((node) => node >> 1) } : graph;
  }

  private start(size: number): void {
    const { connectivity } = this.graphs;
    if (connectivity === 0) this.addComponents(size);
    else if (connectivity === 1) this.addNode(size);
    else if (connectivity === 2) this.drawCycleBlock(draft.order++, size);
    else this.drawPolyhedron(size);
  }

  /** Draws all waiting parts. Size is judged between parts only: within a trial, that would be biased. */
  private drawWaiting(mostNodes: number): boolean {
    while (draft.waiting.length > 0 && draft.order <= mostNodes) this.drawNext(draft.waiting);
    return draft.order <= mostNodes;
  }

  private drawNext(parts: IntStack): void {
    const to = parts.pop();
    const from = parts.pop();
    const size = parts.pop();
    const kind = parts.pop();
    if (kind === BLOCK) this.drawBlock(from, size);
    else if (kind === SERIES) this.drawSeries(from, to, size);
    else this.drawCore(from, to, size);
  }

  /**
   * A graph drawn with an edge at its root is too likely by a factor of the root's degree. Keeping
   * it with probability `leastDegree`/degree makes up for that.
   */
  private startTrial(root: number, leastDegree: number): void {
    draft.startTrial(root, this.graphs.edgeRooted ? NO_LIMIT : this.random.harmonicLimit(leastDegree));
  }

  private passesTrial(): boolean {
    while (draft.urgent.length > 0 && draft.room >= 0) this.drawNext(draft.urgent);
    return draft.endTrial();
  }

  private addComponents(size: number): void {
    const { tables, random } = this;
    // An unmarked component is drawn with a root, and so kept with probability 1/nodes.
    for (let left = poisson(random, tables.rooted[0], 0, tables.rootedSets); left > 0; left--) {
      const [order, ends] = [draft.order, draft.ends.length];
      this.addNode(0);
      if (!this.drawWaiting(order + random.harmonicLimit(1))) draft.cutBack(order, ends, 0);
    }
    for (let rest = size; rest > 0;) {
      const part = splitSize(random, tables.components, tables.graphs, rest, rest * tables.graphs[rest]);
      this.addBlocks(draft.order++, part - 1);
      rest -= part;
    }
  }

  private addNode(size: number): number {
    const { unmarkedNode, markedNode, blockSets, rooted } = this.tables;
    const isMarked =
      size > 0 &&
      (unmarkedNode === 0 || this.random.chance((markedNode * blockSets[size - 1]) / rooted[size]));
    this.addBlocks(draft.order, isMarked ? size - 1 : size);
    return draft.order++;
  }

  private addBlocks(root: number, size: number): void {
    const { blocks, pointedBlocks, blockSets } = this.tables;
    for (let rest = size; rest > 0;) {
      const part = splitSize(this.random, pointedBlocks, blockSets, rest, rest * blockSets[rest]);
      draft.addPart(BLOCK, part, root, root);
      rest -= part;
    }
    for (let left = poisson(this.random, blocks[0], 0, blockSets[0]); left > 0; left--) {
      draft.addPart(BLOCK, 0, root, root);
    }
  }

  private drawBlock(root: number, size: number): void {
    const { edge, rooted, blocks } = this.tables;
    if (this.random.chance((edge * rooted[size]) / blocks[size])) draft.addEdge(root, this.addNode(size));
    else this.drawCycleBlock(root, size);
  }

  /** A block other than a bridge: an edge from the root, with parts in parallel to it. */
  private drawCycleBlock(root: number, size: number): void {
    const { rooted, someParts, cycleBlocks } = this.tables;
    do {
      this.startTrial(root, 2);
      const nodeSize = splitSize(this.random, rooted, someParts, size, cycleBlocks[size]);
      const other = this.addNode(nodeSize);
      draft.addEdge(root, other);
      this.addParallel(root, other, size - nodeSize, 1);
    } while (!this.passesTrial());
  }

  private drawPolyhedron(size: number): void {
    draft.order = 2;
    do {
      this.startTrial(0, 3);
      draft.addEdge(0, 1);
      this.drawCore(0, 1, size);
    } while (!this.passesTrial());
  }

  private addNetwork(from: number, to: number, size: number): void {
    const { edge, networks } = this.tables;
    if (size === 0 && (networks[0] === edge || this.random.chance(edge / networks[0]))) {
      draft.addEdge(from, to);
      return;
    }
    if (this.random.chance(edge / (1 + edge))) draft.addEdge(from, to);
    this.addParallel(from, to, size, 1);
  }

  /** A set of at least `fewest` parts between two poles, each in series or with a core. */
  private addParallel(from: number, to: number, size: number, fewest: number): void {
    const { tables, random } = this;
    let missing = fewest;
    for (let rest = size; rest > 0;) {
      const total = rest * this.setsOfAtLeast(missing)[rest];
      if (missing > 0) missing--;
      const part = splitSize(random, tables.pointedParts, this.setsOfAtLeast(missing), rest, total);
      this.addParallelPart(from, to, part);
      rest -= part;
    }
    const unmarked = poisson(random, tables.parts[0], missing, this.setsOfAtLeast(missing)[0]);
    for (let left = unmarked; left > 0; left--) {
      this.addParallelPart(from, to, 0);
    }
  }

  private setsOfAtLeast(fewest: number): Float64Array {
    const { anyParts, someParts, severalParts } = this.tables;
    return fewest === 0 ? anyParts : fewest === 1 ? someParts : severalParts;
  }

  private addParallelPart(from: number, to: number, size: number): void {
    const { series, parts } = this.tables;
    draft.addPart(this.random.chance(series[size] / parts[size]) ? SERIES : CORE, size, from, to);
  }

  /** A network that is not in series, then a node, then any network. */
  private drawSeries(from: number, to: number, size: number): void {
    const { tables, random } = this;
    const { notSeries, steps } = tables;
    const first = splitSize(random, notSeries, steps, size, tables.series[size]);
    const nodeSize = splitSize(random, tables.rooted, tables.networks, size - first, steps[size - first]);
    const middle = this.addNode(nodeSize);
    this.addNetwork(middle, to, size - first - nodeSize);

    const choice = random.fraction() * notSeries[first] - tables.edge * tables.anyParts[first];
    if (choice < 0) {
      draft.addEdge(from, middle);
      this.addParallel(from, middle, first, 0);
    } else if (choice < tables.cores[first]) {
      draft.addPart(CORE, first, from, middle);
    } else {
      this.addParallel(from, middle, first, 2);
    }
  }

  private drawCore(from: number, to: number, size: number): void {
    // A core has two edges or more at each pole, so a trial is often lost before it is drawn.
    if (draft.losesTrial(from, 2)) return;
    drawCore(this.tables, size, this.random, closure);
    if (draft.losesTrial(from, closure.rootDegree)) return;
    const { nodeSizes, edges } = closure;
    const offset = draft.order - 2;
    for (let node = 2; node < nodeSizes.length; node++) this.addNode(nodeSizes.items[node]);
    // The closure gives black nodes even numbers, and the poles 0 and 2.
    const nodeOf = (black: number): number => (black > 2 ? offset + (black >> 1) : black === 0 ? from : to);
    for (let at = 0, { items } = edges; at < edges.length; at += 3) {
      this.addNetwork(nodeOf(items[at]), nodeOf(items[at + 1]), items[at + 2]);
    }
  }
}
