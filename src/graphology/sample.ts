import type { Attributes } from 'graphology-types';
import type { EdgeList, Shape } from '../algorithms/edge-list.js';
import type { CommonConstraints, KeyConstraints } from '../families/dress.js';
import { Plan } from '../families/plan.js';
import {
  type FamilyName,
  familyNamed,
  type OwnConstraints,
  type SizeConstraints,
} from '../families/registry.js';
import { ConstraintError, onBehalfOf } from '../input/constraint-error.js';
import { integerFrom, type Options, seedOption } from '../input/options.js';
import { show } from '../input/wording.js';
import { Random } from '../random/random.js';
import { arcEndsOf, type Specimen } from '../shrink/specimen.js';
import { buildGraph, kindFor } from './build-graph.js';
import { nodeKeysOf } from './specimen-attributes.js';
import type { GraphFor, TypedConstraints } from './types.js';

export interface SeedConstraints {
  /** Any string or finite number. `1` is the same seed as `'1'`. */
  seed: string | number;
  /**
   * Picks the index-th graph of the seed, without making the earlier ones.
   * @defaultValue 0
   */
  index?: number;
}

/** What `sample` and `sampleEdges` take: a seed, a size, and the family's own constraints. */
export type SampleConstraints<Name extends FamilyName> = SeedConstraints &
  SizeConstraints<Name> &
  OwnConstraints<Name> &
  CommonConstraints &
  KeyConstraints;

const seedOptions: Options<SeedConstraints> = {
  seed: seedOption,
  index: integerFrom(0),
};

/** An edge list, with the lists that the constraints ask for. */
export interface SampledEdges extends EdgeList {
  /** With `terminals`: their numbers. */
  readonly terminals?: readonly number[];
  /** With `weights`: one for each edge. */
  readonly weights?: readonly number[];
  /** With `positions`: one for each node. */
  readonly positions?: readonly { readonly x: number; readonly y: number }[];
  /** With `nodeKeys`: one for each node. */
  readonly keys?: readonly string[];
}

/**
 * A random graph of a family, without fast-check. It is uniform, but for `'any'` and `'non-planar'`. The same
 * seed, index and constraints give the same graph in every process and, but for `'any'`, every release.
 *
 * @example
 * sample('cubic', { nodes: 40, labeled: false, seed: 'nightly', index: 7 });
 */
export function sample<
  Name extends FamilyName,
  Weights extends CommonConstraints['weights'] = CommonConstraints['weights'],
  Positions extends CommonConstraints['positions'] = CommonConstraints['positions'],
  Terminals extends CommonConstraints['terminals'] = CommonConstraints['terminals'],
  Direction extends CommonConstraints['directed'] = CommonConstraints['directed'],
>(
  name: Name,
  constraints: SampleConstraints<Name> & TypedConstraints<Weights, Positions, Terminals, Direction>,
): GraphFor<Attributes, Attributes, Weights, Positions, Terminals, Direction> {
  return onBehalfOf(`sample(${show(name)})`, () => {
    const { plan, specimen } = drawSpecimen(name, constraints);
    return buildGraph(specimen, kindFor(plan)) as never;
  });
}

/**
 * The graph that `sample` gives, as an edge list, which is much quicker to make. Edge i joins `ends[2i]`
 * and `ends[2i + 1]`; with `directed`, it is an arc from the first to the second.
 *
 * @example
 * const { order, ends } = sampleEdges('planar', { nodes: 100_000, seed: 1 });
 */
export function sampleEdges<Name extends FamilyName>(
  name: Name,
  constraints: SampleConstraints<Name>,
): SampledEdges {
  const caller = (): string => `sampleEdges(${show(name)})`;
  return onBehalfOf(caller, () => {
    const { plan, shape, random } = draw(name, constraints);
    const { order, ends } = shape;
    if (plan.dress.isBare && plan.dress.terminals === undefined) return { order, ends };
    const specimen = plan.dress.putOn(shape, random);
    const { terminals, weights, positions, keys } = specimen;
    return {
      order,
      ends: arcEndsOf(specimen),
      ...(terminals && { terminals }),
      ...(weights && { weights: weights.map(({ value }) => value) }),
      ...(positions && { positions }),
      ...(keys && { keys: nodeKeysOf(specimen) }),
    };
  });
}

/** The graph of `sample`, before it is built. */
export function drawSpecimen(
  name: unknown,
  constraints: Partial<SeedConstraints>,
): { plan: Plan; specimen: Specimen } {
  const { plan, shape, random } = draw(name, constraints);
  return { plan, specimen: plan.dress.putOn(shape, random) };
}

function draw(
  name: unknown,
  constraints?: Partial<SeedConstraints>,
): { plan: Plan; shape: Shape; random: Random } {
  const plan = new Plan(familyNamed(name), constraints ?? {}, { callerOptions: seedOptions });
  const { seed, index = 0 } = constraints ?? {};
  if (seed === undefined) throw new ConstraintError("seed is required, as in { seed: 'nightly' }.");
  const random = new Random(`${index}:${seed}`);
  return { plan, shape: plan.sample(plan.sizes.draw(random), random), random };
}
