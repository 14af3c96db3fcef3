import type { AbstractGraph, Attributes } from 'graphology-types';

/** The graph attributes that hold structure. Each is present only where its comment says. */
export interface StructureAttributes extends Attributes {
  /** With the constraint `terminals`: that many distinct node keys. */
  terminals: string[];
  /** In a c-net or near-triangulation: the nodes of the outer face in order, the root edge's ends first. */
  outerFace: string[];
  /** In a rooted tree or map: the root node. */
  root: string;
  /** Clockwise round each node: its neighbors in a plane tree, and its edge keys in a map. */
  embedding: Record<string, string[]>;
}

/** A graphology graph made by this package, with the types of its node and edge attributes. */
export type SampledGraph<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> = AbstractGraph<NodeAttributes, EdgeAttributes, StructureAttributes>;

/** Gives a type by way of a parameter, which TypeScript takes for `any` when it compares overloads. */
type Loosely<Type, Name extends 'terminals'> = { terminals: Type }[Name];

/**
 * A sampled graph whose terminals read as a tuple. It and `SampledGraph` can be assigned to each other, so
 * a graph from `graphOf` still serves as an example, and `setAttribute` takes any list.
 */
export interface GraphWithTerminals<
  Terminals extends string[],
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> extends SampledGraph<NodeAttributes, EdgeAttributes> {
  getAttribute<Name extends 'terminals'>(name: Name): Loosely<Terminals, Name>;
  getAttribute<Name extends keyof StructureAttributes>(name: Name): StructureAttributes[Name];
  getAttributes<Name extends 'terminals' = 'terminals'>(): Loosely<
    { terminals: Terminals } & StructureAttributes,
    Name
  >;
  getAttributes(): StructureAttributes;
}

/** The constraints that show in the type of a graph, each with the type of the value that was given. */
export interface TypedConstraints<Weights, Positions, Terminals, Direction> {
  weights?: Weights;
  positions?: Positions;
  terminals?: Terminals;
  directed?: Direction;
}

/** `Attributes`, and `Added` too if the constraint is known to be on. */
type With<Own, Constraint, Added> = false extends Constraint
  ? Own
  : [Constraint] extends [undefined]
    ? Own
    : Own & Added;

type Marked<Nodes extends Attributes, Edges extends Attributes, Terminals, Direction> = [
  Terminals,
  Direction,
] extends [2, unknown] | [unknown, 'st']
  ? GraphWithTerminals<[string, string], Nodes, Edges>
  : [Terminals, Direction] extends [1, unknown] | [unknown, 'from-root' | 'to-root']
    ? GraphWithTerminals<[string, ...string[]], Nodes, Edges>
    : SampledGraph<Nodes, Edges>;

/** The type of graph for the values of `TypedConstraints`. */
export type GraphFor<
  Nodes extends Attributes,
  Edges extends Attributes,
  Weights,
  Positions,
  Terminals,
  Direction,
> = Marked<
  With<Nodes, Positions, { x: number; y: number }>,
  With<Edges, Weights, { weight: number }>,
  Terminals,
  Direction
>;
