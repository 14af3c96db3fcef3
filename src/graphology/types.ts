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
