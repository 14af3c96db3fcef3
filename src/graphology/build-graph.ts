import { DirectedGraph, MultiDirectedGraph, MultiUndirectedGraph, UndirectedGraph } from 'graphology';
import type { GraphOptions } from 'graphology-types';
import type { Plan } from '../families/plan.js';
import type { Specimen } from '../shrink/specimen.js';
import { defaultEdgeKey } from './keys.js';
import { printable } from './print.js';
import { edgeAttributesOf, nodeAttributesOf, nodeKeysOf } from './specimen-attributes.js';
import { structureOf } from './structure.js';
import type { SampledGraph } from './types.js';

/** The first edge keys are made once: a new string must be hashed again for every graph. */
const edgeKeys: string[] = [];
const MOST_KEPT_KEYS = 4096;

function edgeKey(arc: number): string {
  return arc < MOST_KEPT_KEYS ? (edgeKeys[arc] ??= defaultEdgeKey(arc)) : defaultEdgeKey(arc);
}

/** What kind of graphology graph holds a specimen. */
export interface GraphKind {
  readonly directed: boolean;
  readonly multi: boolean;
}

export function kindFor({ constraints, multi }: Plan): GraphKind {
  return { directed: Boolean(constraints.directed), multi };
}

export function emptyGraph({ directed, multi }: GraphKind, options?: GraphOptions): SampledGraph {
  if (multi) return directed ? new MultiDirectedGraph(options) : new MultiUndirectedGraph(options);
  return directed ? new DirectedGraph(options) : new UndirectedGraph(options);
}

/** A new graphology graph, which shares nothing with the specimen that a property could change. */
export function buildGraph(specimen: Specimen, kind: GraphKind): SampledGraph {
  const { shape, arcs } = specimen;
  const { order, ends } = shape;
  const graph = printable(emptyGraph(kind));
  const keys = nodeKeysOf(specimen);
  for (let node = 0; node < order; node++) graph.addNode(keys[node], nodeAttributesOf(specimen, node));
  for (let arc = 0; arc < arcs.length; arc++) {
    const dart = arcs[arc];
    graph.addEdgeWithKey(
      edgeKey(arc),
      keys[ends[dart]],
      keys[ends[dart ^ 1]],
      edgeAttributesOf(specimen, arc),
    );
  }
  graph.replaceAttributes(structureOf(specimen, keys, kind.multi));
  return graph;
}
