import type { AbstractGraph, GraphOptions } from 'graphology-types';
import { areDefaultKeys, defaultEdgeKey } from './keys.js';
import { literalOf } from './literal.js';
import { asMade, TO_STRING_METHOD } from './values.js';

const { defineProperties, getPrototypeOf } = Object;

/** The arguments with which `graphOf` rebuilds a graph: its keys, order, directions and attributes. */
export function recipeOf(graph: AbstractGraph): {
  nodes: number | string[];
  edges: unknown[];
  options: object;
} {
  const nodes = graph.nodes();
  const isNumbered = areDefaultKeys(nodes);
  const edges = graph.mapEdges((_edge, attributes, source, target) => {
    const ends = isNumbered ? [Number(source), Number(target)] : [source, target];
    return isEmpty(attributes) ? ends : [...ends, attributes];
  });
  return { nodes: isNumbered ? nodes.length : nodes, edges, options: optionsOf(graph) };
}

/** The `graphOf` call that rebuilds a graph. */
function printGraph(graph: AbstractGraph): string {
  const { nodes, edges, options } = recipeOf(graph);
  const parts = isEmpty(options) ? [nodes, edges] : [nodes, edges, options];
  return `graphOf(${parts.map((part) => literalOf(part, [graph])).join(', ')})`;
}

function optionsOf(graph: AbstractGraph): object {
  const edgeKeys = graph.edges();
  const nodeAttributes = graph.mapNodes((_node, attributes) => attributes);
  const directed = graph.type === 'mixed' ? edgeKeys.map((edge) => graph.isDirected(edge)) : true;
  return {
    ...(graph.type !== 'undirected' && { directed }),
    ...(graph.multi && { multi: true }),
    ...(!graph.allowSelfLoops && { allowSelfLoops: false }),
    ...(edgeKeys.some((key, edge) => key !== defaultEdgeKey(edge)) && { edgeKeys }),
    ...(!nodeAttributes.every(isEmpty) && { nodeAttributes }),
    ...(!isEmpty(graph.getAttributes()) && { attributes: graph.getAttributes() }),
  };
}

function isEmpty(attributes: object): boolean {
  return Reflect.ownKeys(attributes).length === 0;
}

const printingMethods: PropertyDescriptorMap = {
  [TO_STRING_METHOD]: {
    value(this: AbstractGraph): string {
      return printGraph(asMade(this));
    },
    configurable: true,
  },
  // graphology's `copy` and `emptyCopy` start from this one.
  nullCopy: {
    value(this: AbstractGraph, options?: Partial<GraphOptions>): AbstractGraph {
      return printable(getPrototypeOf(this).nullCopy.call(this, options));
    },
    writable: true,
    configurable: true,
  },
};

/** Makes fast-check print the graph, and its copies, as a `graphOf` call. */
export function printable<Graph extends AbstractGraph>(graph: Graph): Graph {
  return defineProperties(graph, printingMethods);
}
