import { IntStack } from '../../algorithms/int-stack.js';
import { splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { drawCoreSizes, sampleCore } from './cores.js';
import type { CubicClass } from './equations.js';
import { canSwap } from './symmetry.js';
import type { Weights } from './tables.js';

// What a step asks for: a network of one of the types that suit its place, or of one set type.
const ON_EDGE = 0;
const IN_CHAIN = 1;
const AT_ROOT = 2;
const IN_LOBE = 3;
const PARALLEL = 4;
const CORE = 5;
/** Added to a step: its network has been built, and stays only if it is symmetric. */
const TO_CHECK = 8;

/** The end of an edge that a step has yet to fill in. */
const OPEN = -1;

/** Four numbers for each step: what it asks for, its size, and the two open darts that its poles go to. */
const steps = new IntStack();
const sizesOnCore = new IntStack();

/**
 * Builds connected cubic planar graphs by the recursive method, following the equations of `NetworkSeries`.
 * The unlabeled case follows the decomposition of Bodirsky, Gröpl and Kang (2008).
 *
 * A lobe, a parallel network or a core can be drawn in two ways, unless it is symmetric. Without labels, a
 * symmetric one would thus come half as often as it should. So a coin is tossed for each, and on tails it is
 * drawn again unless it is symmetric. Each network is finished before the next begins, so the one to be
 * checked is always the last nodes and edges.
 */
export class NetworkBuilder {
  private order = 0;
  private dartCount = 0;

  constructor(
    private readonly cubicClass: CubicClass,
    private readonly weights: Weights,
    private readonly random: Random,
    private readonly ends: Int32Array,
  ) {}

  /** Writes a uniform graph rooted at a dart, on the 2·`size` nodes from 2·`offset` on, with their edges. */
  build(size: number, offset: number): void {
    do {
      this.order = 2 * offset;
      this.dartCount = 6 * offset;
      const root = this.addEdge(OPEN, OPEN);
      steps.length = 0;
      addStep(AT_ROOT, size, root, root + 1);
      while (steps.length > 0) {
        const at = (steps.length -= 4);
        const { items } = steps;
        this.take(items[at], items[at + 1], items[at + 2], items[at + 3]);
      }
    } while (!this.cubicClass.multi && this.isRootDoubled(6 * offset));
  }

  private take(step: number, size: number, first: number, second: number): void {
    if (step >= TO_CHECK) {
      if (this.isSymmetric(step - TO_CHECK, size, this.ends[first], this.ends[second])) return;
      this.order -= 2 * size;
      this.dartCount -= 6 * size - 2;
      addStep(step - TO_CHECK, size, first, second);
    } else if (step === PARALLEL) {
      this.addParallel(size, first, second);
    } else if (step === CORE) {
      this.addCore(size, first, second);
    } else {
      if (step === IN_LOBE && this.tossesTails()) addStep(IN_LOBE + TO_CHECK, size, first, second);
      this.addAnyType(step, size, first, second);
    }
  }

  private addAnyType(place: number, size: number, first: number, second: number): void {
    const { weights, random } = this;
    const isClosed = place === AT_ROOT || place === IN_LOBE;
    const toCores = weights.cores[size];
    const toParallels = toCores + weights.parallels[size];
    const toLoops = toParallels + (isClosed && !this.cubicClass.multi ? 0 : weights.loops[size]);
    const toChains = toLoops + (place === IN_CHAIN ? 0 : weights.chains[size]);
    const total = toChains + (isClosed ? weights.bridges[size] : 0);
    const draw = total === toCores ? 0 : random.fraction() * total;

    if (draw < toCores) {
      this.addCore(size, first, second);
    } else if (draw < toParallels) {
      this.addParallel(size, first, second);
    } else if (draw < toLoops) {
      const pole = (this.ends[first] = this.ends[second] = this.order++);
      this.addLobe(size - 1, this.addEdge(OPEN, pole));
    } else if (draw < toChains) {
      const head = splitSize(random, weights.links, weights.networks, size, weights.chains[size]);
      const joint = this.addEdge(OPEN, OPEN);
      addStep(IN_CHAIN, head, first, joint);
      addStep(ON_EDGE, size - head, joint + 1, second);
    } else {
      const left = splitSize(random, weights.lobes, weights.lobes, size - 1, weights.lobePairs[size - 1]);
      this.addLobe(left, first);
      this.addLobe(size - 1 - left, second);
    }
  }

  private addLobe(size: number, dart: number): void {
    const node = (this.ends[dart] = this.order++);
    this.join(node, node, size, IN_LOBE);
  }

  private addParallel(size: number, first: number, second: number): void {
    const { slots, slotPairs } = this.weights;
    let upper: number;
    let isTails: boolean;
    // Sides of different sizes need not be built to be found different.
    do {
      upper = splitSize(this.random, slots, slots, size - 1, slotPairs[size - 1]);
      isTails = size > 1 && this.tossesTails();
    } while (isTails && 2 * upper !== size - 1);
    if (isTails) addStep(PARALLEL + TO_CHECK, size, first, second);
    const from = (this.ends[first] = this.order++);
    const to = (this.ends[second] = this.order++);
    this.join(from, to, upper, ON_EDGE);
    this.join(from, to, size - 1 - upper, ON_EDGE);
  }

  private addCore(size: number, first: number, second: number): void {
    const { ends, random, order, dartCount } = this;
    // The one core of size 2 is the tetrahedron, which is symmetric.
    if (size > 2 && this.tossesTails()) addStep(CORE + TO_CHECK, size, first, second);
    const coreSize = drawCoreSizes(this.weights, size, random, sizesOnCore);
    const core = sampleCore(coreSize, random);
    ends[first] = order + core[0];
    ends[second] = order + core[1];
    for (let dart = 2; dart < 6 * coreSize; dart++) ends[dartCount + dart - 2] = order + core[dart];
    this.order += 2 * coreSize;
    this.dartCount += 6 * coreSize - 2;

    while (sizesOnCore.length > 0) {
      const dart = dartCount + 2 * random.below(3 * coreSize - 1);
      if (ends[dart] === OPEN) continue;
      addStep(ON_EDGE, sizesOnCore.pop(), dart, this.addEdge(OPEN, ends[dart]));
      ends[dart] = OPEN;
    }
  }

  /** Joins two nodes through a network, or by a plain edge if its size is 0. */
  private join(from: number, to: number, size: number, place: number): void {
    if (size === 0) this.addEdge(from, to);
    else addStep(place, size, this.addEdge(OPEN, from), this.addEdge(OPEN, to));
  }

  /** Returns the dart at `from`. */
  private addEdge(from: number, to: number): number {
    const dart = this.dartCount;
    this.ends[dart] = from;
    this.ends[dart + 1] = to;
    this.dartCount = dart + 2;
    return dart;
  }

  private tossesTails(): boolean {
    return !this.cubicClass.labeled && this.random.int32() < 0;
  }

  /**
   * Whether the last network equals its mirror image. In a lobe, that swaps the poles. In a parallel network
   * or a core, it fixes them, and swaps the first pole's two neighbors.
   */
  private isSymmetric(step: number, size: number, firstPole: number, secondPole: number): boolean {
    const firstNode = this.order - 2 * size;
    const ends = new Int32s(6 * size - 2);
    const firstDart = this.dartCount - ends.length;
    for (let dart = 0; dart < ends.length; dart++) ends[dart] = this.ends[firstDart + dart] - firstNode;
    const network = { order: 2 * size, ends };
    const [from, to] = [firstPole - firstNode, secondPole - firstNode];
    if (step === IN_LOBE) return canSwap(network, from, to, []);
    return canSwap(network, ends[ends.indexOf(from) ^ 1], ends[ends.lastIndexOf(from) ^ 1], [from, to]);
  }

  private isRootDoubled(root: number): boolean {
    const { ends } = this;
    for (let dart = root + 2; dart < this.dartCount; dart++) {
      if (ends[dart] === ends[root] && ends[dart ^ 1] === ends[root + 1]) return true;
    }
    return false;
  }
}

function addStep(step: number, size: number, first: number, second: number): void {
  steps.pushPair(step, size);
  steps.pushPair(first, second);
}
