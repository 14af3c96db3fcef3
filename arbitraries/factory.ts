import type * as fc from 'fast-check';
import type { Attributes } from 'graphology-types';
import type { Directed } from '../src/families/constraints/directions.js';
import type { NodeCountConstraints } from '../src/families/constraints/sizes.js';
import type { WeightRange } from '../src/families/constraints/weights.js';
import type { CommonConstraints } from '../src/families/dress.js';
import type { GraphFor, SampledGraph, TypedConstraints } from '../src/graphology/types.js';
import type { LabelConstraints } from './labels.js';

/** The constraints that every arbitrary takes. `Size` is replaced by families that are sized by edges. */
export type GraphConstraints<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
  Size = NodeCountConstraints,
> = Size & CommonConstraints & LabelConstraints<NodeAttributes, EdgeAttributes>;

/** A fast-check arbitrary of graphology graphs. */
export type GraphArbitrary<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = fc.Arbitrary<SampledGraph<NodeAttributes, EdgeAttributes>>;

/**
 * A function that makes the arbitrary of a family, whose own constraints are `Own`. The type of its graphs
 * shows the attributes, weights, positions and terminals that the constraints ask for.
 */
export type GraphFactory<Own, Size = NodeCountConstraints> = <
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
  Weights extends boolean | WeightRange | undefined = boolean | WeightRange,
  Positions extends boolean | undefined = boolean,
  Terminals extends number | undefined = number,
  Direction extends Directed | undefined = Directed,
>(
  constraints?: GraphConstraints<NodeAttributes, EdgeAttributes, Size> &
    Own &
    TypedConstraints<Weights, Positions, Terminals, Direction>,
) => fc.Arbitrary<GraphFor<NodeAttributes, EdgeAttributes, Weights, Positions, Terminals, Direction>>;
