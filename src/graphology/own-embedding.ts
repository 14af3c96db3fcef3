import { findComponents } from '../algorithms/components.js';
import type { EdgeList, Rotation } from '../algorithms/edge-list.js';
import { eulerCharacteristicOf } from '../algorithms/faces.js';
import { type Incidence, incidenceOf } from '../algorithms/incidence.js';
import { appendTo } from '../algorithms/lists.js';
import { edgeKeyOf, type GraphData, hasArcs, keyOf } from './graph-data.js';

interface ListedDarts extends Incidence {
  readonly by: 'edge' | 'neighbor';
}

/**
 * The darts of each node in the order of the graph's attribute `embedding`, which lists edge keys or
 * neighbors. Undefined if there is none, or if it does not list them all.
 */
export function listedDarts(data: GraphData): ListedDarts | undefined {
  if (data.attributes?.embedding === undefined) return undefined;
  const [likelier, other] = data.multi ? (['edge', 'neighbor'] as const) : (['neighbor', 'edge'] as const);
  return dartsNamed(data, likelier) ?? dartsNamed(data, other);
}

function dartsNamed(data: GraphData, by: ListedDarts['by']): ListedDarts | undefined {
  const nameOf = (dart: number): string =>
    by === 'edge' ? edgeKeyOf(data, dart >> 1) : keyOf(data, data.ends[dart ^ 1]);
  const { start, darts } = incidenceOf(data);
  const isDirected = hasArcs(data);
  for (let node = 0; node < data.order; node++) {
    const names: unknown = data.attributes?.embedding?.[keyOf(data, node)] ?? [];
    if (!Array.isArray(names)) return undefined;
    const own = darts.subarray(start[node], start[node + 1]);
    const unlisted = new Map<unknown, number[]>();
    for (const dart of own) appendTo(unlisted, nameOf(dart), dart);
    // Parallel edges leave their two ends in opposite orders, from the same first edge.
    for (const same of unlisted.values()) {
      if (data.ends[same[0] ^ 1] >= node) same.reverse();
      else same.push(same.shift() as number);
    }
    // Opposite arcs share one mention of their neighbor.
    const isShared = names.length < own.length && isDirected;
    let slot = 0;
    for (const name of names) {
      const same = unlisted.get(name);
      if (!same?.length) return undefined;
      do own[slot++] = same.pop() as number;
      while (isShared && same.length > 0);
    }
    if (slot < own.length) return undefined;
  }
  return { start, darts, by };
}

/** The embedding with these clockwise lists, or undefined if it is not planar. */
export function planeRotation(graph: EdgeList, { start, darts }: Incidence): Rotation | undefined {
  const rotation = new Int32Array(darts.length);
  darts.forEach((dart, slot) => {
    const node = graph.ends[dart];
    rotation[dart] = darts[slot + 1 < start[node + 1] ? slot + 1 : start[node]];
  });
  return eulerCharacteristicOf(graph, rotation) === 2 * findComponents(graph).count ? rotation : undefined;
}
