import { isConnected } from '../../algorithms/components.js';
import { isBiconnected } from '../../algorithms/connectivity.js';
import { canEmbed } from '../../algorithms/planarity/planarity.js';
import { hasLoop, isSimple } from '../../algorithms/simple-graph.js';
import { type GraphData, hasArcs, nodesNamedBy } from '../../graphology/graph-data.js';

/** Something that a question or a program assumes of its graph. */
export interface Requirement {
  /** Completes the sentence "The graph must …". */
  readonly text: string;
  holds(graph: GraphData): boolean;
}

export const PLANAR: Requirement = { text: 'be planar', holds: (graph) => canEmbed(graph) };
export const NON_PLANAR: Requirement = { text: 'be non-planar', holds: (graph) => !canEmbed(graph) };
export const CONNECTED: Requirement = {
  text: 'be connected',
  holds: (graph) => graph.order > 0 && isConnected(graph),
};
export const BICONNECTED: Requirement = { text: 'be 2-connected', holds: isBiconnected };

export const LOOPLESS: Requirement = { text: 'have no loop', holds: (graph) => !hasLoop(graph) };

/** What `--keep` takes. */
export const ASSUMPTIONS: Readonly<Record<string, Requirement>> = {
  nonempty: { text: 'have a node', holds: (graph) => graph.order > 0 },
  connected: CONNECTED,
  biconnected: BICONNECTED,
  planar: PLANAR,
  positive: {
    text: 'have weights above 0',
    holds: ({ edgeAttributes = [] }) => edgeAttributes.every((attributes) => (attributes?.weight ?? 1) > 0),
  },
};

export function terminalCount(count: number): Requirement {
  return {
    text: `have ${count} terminals`,
    holds: (graph) => new Set(nodesNamedBy(graph, 'terminals')).size === count,
  };
}

export function leastNodes(count: number): Requirement {
  return { text: `have ${count} nodes or more`, holds: (graph) => graph.order >= count };
}

const KEPT: readonly Requirement[] = [
  PLANAR,
  { text: 'be simple', holds: isSimple },
  { text: 'be undirected', holds: (graph) => !hasArcs(graph) },
  { text: 'be directed', holds: (graph) => graph.ends.length === 0 || hasArcs(graph) },
  {
    text: 'have a weight on each edge',
    holds: ({ ends, edgeAttributes }) =>
      edgeAttributes?.every((attributes) => attributes?.weight !== undefined) ?? ends.length === 0,
  },
];

/** What a program that takes this graph could misread or refuse a smaller one without. `usual` adds to the choice. */
export function layoutOf(graph: GraphData, usual: readonly Requirement[]): Requirement[] {
  const terminals = new Set(nodesNamedBy(graph, 'terminals')).size;
  return [...[...KEPT, ...usual].filter(({ holds }) => holds(graph)), terminalCount(terminals)];
}
