import type { Shape } from '../algorithms/edge-list.js';
import { ConstraintError } from '../input/constraint-error.js';
import { flag, integerFrom, oneOf, type Options } from '../input/options.js';
import { type Phrase, sentences, setting, words } from '../input/phrase.js';
import type { Random } from '../random/random.js';
import { drawAwkwardKeys } from '../samplers/dress/awkward-keys.js';
import { drawPositions } from '../samplers/dress/positions.js';
import { drawWeightSteps } from '../samplers/dress/weights.js';
import { optionalKey } from '../shrink/labels.js';
import type { Rule } from '../shrink/space.js';
import { arcEndsOf, type Specimen } from '../shrink/specimen.js';
import { type Directed, type Direction, DIRECTIONS } from './constraints/directions.js';
import { drawingRule } from './constraints/drawing-rule.js';
import { type WeightRange, WeightScale, weightsOption } from './constraints/weights.js';

/** Constraints that every family takes, with or without fast-check. */
export interface CommonConstraints {
  /**
   * A number of distinct nodes, listed in the graph attribute `terminals`.
   * @defaultValue none, or those that `directed` marks
   */
  terminals?: number;
  /**
   * Turns edges into arcs. Uniformity and edge constraints speak of the undirected graph.
   * - `true`: one way, the other way, or both ways.
   * - `'oriented'`: one way or the other.
   * - `'acyclic'`: no directed cycle.
   * - `'st'`: acyclic, with one source and one sink on a common face. They are the `terminals`.
   * - `'from-root'`, `'to-root'`: every node is reached from, or reaches, the first terminal.
   * - `'both'`: every edge is two opposite arcs.
   * @defaultValue false
   */
  directed?: Directed;
  /**
   * Gives each edge a `weight`: `true` for 1 to 20, or from a range. Each graph draws a style, such as
   * equal weights or a planted cut. A seed gives the same weights only within a release.
   * @defaultValue false
   */
  weights?: boolean | WeightRange;
  /**
   * Gives each node integers `x` and `y`, at which no straight edges cross. It is for simple planar graphs.
   * A seed gives the same positions only within a release.
   * @defaultValue false
   */
  positions?: boolean;
}

export interface KeyConstraints {
  /**
   * `'awkward'` gives keys that break real code, such as `''`, `'00'` and `'length'`. A seed gives the same
   * keys only within a release.
   * @defaultValue `'0'` to `'n-1'`
   */
  nodeKeys?: 'awkward';
}

export const dressOptions: Options<CommonConstraints & KeyConstraints> = {
  terminals: integerFrom(0),
  directed: oneOf(...DIRECTIONS.map(({ value }) => value)),
  weights: weightsOption,
  positions: flag,
  nodeKeys: oneOf('awkward'),
};

/** What a family's graphs may be like, as far as directions and drawings care. */
export interface Fit {
  readonly connectivity: number;
  readonly multi: boolean;
  readonly loops: boolean;
  readonly nonPlanar: boolean;
  /** Whether the family takes a constraint with this value, so that a message can advise it. */
  takes(name: string, value: unknown): boolean;
}

/** All that the constraints put on a shape: directions, terminals, weights, positions and keys. */
export class Dress {
  readonly direction: Direction;
  readonly terminals?: number;
  readonly weights?: WeightScale;
  readonly hasPositions: boolean;
  private readonly hasAwkwardKeys: boolean;

  /** Throws a `ConstraintError` if the constraints do not fit the family. */
  constructor(constraints: CommonConstraints & { nodeKeys?: unknown }, fit: Fit) {
    const { directed = false, terminals, weights, positions = false } = constraints;
    this.direction = DIRECTIONS.find(({ value }) => value === directed) as Direction;
    this.terminals = terminals ?? this.direction.terminals;
    this.weights = weights ? new WeightScale(weights) : undefined;
    this.hasPositions = positions;
    this.hasAwkwardKeys = constraints.nodeKeys === 'awkward';
    if (directed) checkDirection(this.direction, terminals, fit);
    if (positions) checkDrawable(fit);
  }

  /** Whether a graph is no more than its shape. */
  get isBare(): boolean {
    const { direction, terminals, weights } = this;
    return !direction.value && !terminals && !weights && !this.hasPositions && !this.hasAwkwardKeys;
  }

  /** What shrinking must keep. */
  get rules(): Rule[] {
    return [this.direction.rule ?? [], this.hasPositions ? drawingRule : []].flat();
  }

  /** What is tuned comes last in the stream, so that it changes nothing that a seed promises. */
  putOn(shape: Shape, random: Random): Specimen {
    let specimen = this.direction.draw(shape, this.terminals, random);
    if (this.weights) {
      const arcList = { order: shape.order, ends: arcEndsOf(specimen), terminals: specimen.terminals };
      specimen = {
        ...specimen,
        weights: this.weights.labelsAt(drawWeightSteps(arcList, this.weights, random)),
      };
    }
    if (this.hasPositions) specimen = { ...specimen, positions: drawPositions(shape, random) };
    if (this.hasAwkwardKeys)
      specimen = { ...specimen, keys: drawAwkwardKeys(shape.order, random).map(optionalKey) };
    return specimen;
  }
}

function checkDirection(direction: Direction, terminals: number | undefined, fit: Fit): void {
  const { value, connectivity = 0, isAcyclic, terminals: marked = 0 } = direction;
  const subject = setting('directed', value);
  if (fit.connectivity < connectivity) {
    const needed = setting('connectivity', connectivity);
    throw new ConstraintError(
      sentences(
        words`${subject} needs ${connectivity === 1 ? 'connected' : '2-connected'} graphs.`,
        fit.takes('connectivity', connectivity)
          ? words`Add ${needed}.`
          : words`This family has none: use one that takes ${needed}.`,
      ),
    );
  }
  if (isAcyclic && fit.loops) {
    throw new ConstraintError(
      sentences(
        words`${subject} does not go with graphs that have a loop, which is a cycle.`,
        adviceOnLoops(fit),
      ),
    );
  }
  if (terminals !== undefined && (value === 'st' ? terminals !== marked : terminals < marked)) {
    const [given, needed] = [terminals, marked].map((count) => setting('terminals', count));
    throw new ConstraintError(words`${subject} does not go with ${given}. Use ${needed}.`);
  }
}

function adviceOnLoops(fit: Fit): Phrase {
  if (fit.takes('loops', false)) return words`Use ${setting('loops', false)}.`;
  if (fit.takes('connectivity', 2)) return words`Add ${setting('connectivity', 2)}, which rules them out.`;
  return 'Use a family without loops.';
}

function checkDrawable({ multi, loops, nonPlanar }: Fit): void {
  if (!multi && !loops && !nonPlanar) return;
  const cause = nonPlanar ? 'a graph that is not planar' : 'parallel edges or a loop';
  throw new ConstraintError(
    sentences(
      words`${setting('positions', true)} cannot draw ${cause} with straight edges that do not cross.`,
      'Use simple planar graphs.',
    ),
  );
}
