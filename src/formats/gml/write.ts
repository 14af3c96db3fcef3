import type { Attributes } from 'graphology-types';
import { edgeCountOf } from '../../algorithms/edge-list.js';
import { firstParallelEdge, type GraphData, hasArcs, keyOf } from '../../graphology/graph-data.js';
import { type PlainEntry, plainEntries, plainGraphEntries, textOf } from '../attributes.js';
import { checkOneDirection } from '../fitting.js';

/** GML is ASCII, with entities for the rest. Flags become 1 and 0, and a real number needs its point. */
function valueOf(value: PlainEntry[1]): string {
  if (typeof value === 'string')
    return `"${value.replace(/[^ -~]|["&]/gu, (mark) => `&#${mark.codePointAt(0)};`)}"`;
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (Number.isNaN(value)) return 'NAN';
  return textOf(value)
    .replace('Infinity', 'INF')
    .replace(/^INF/, '+INF')
    .replace(/^(-?\d)e/, '$1.0e');
}

function pairs(entries: readonly PlainEntry[], reserved: RegExp, indent: string): string {
  return entries
    .filter(([name]) => /^[A-Za-z]\w*$/.test(name) && !reserved.test(name))
    .map(([name, value]) => `${indent}${name} ${valueOf(value)}\n`)
    .join('');
}

/** As NetworkX has it, a node's `id` is its position and its `label` is its key. */
export function* writeGml(data: GraphData): Generator<string> {
  checkOneDirection(data, 'gml');
  const { order, ends } = data;
  const inner = (attributes: Attributes | undefined, reserved: RegExp): string =>
    pairs(plainEntries(attributes), reserved, '    ');
  yield `graph [\n  directed ${hasArcs(data) ? 1 : 0}\n`;
  if (data.multi ?? firstParallelEdge(data, data.directed) >= 0) yield '  multigraph 1\n';
  yield pairs(plainGraphEntries(data), /^(directed|multigraph|node|edge)$/i, '  ');
  for (let node = 0; node < order; node++) {
    yield `  node [\n    id ${node}\n    label ${valueOf(keyOf(data, node))}\n${inner(data.nodeAttributes?.[node], /^(id|label)$/i)}  ]\n`;
  }
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    yield `  edge [\n    source ${ends[2 * edge]}\n    target ${ends[2 * edge + 1]}\n${inner(data.edgeAttributes?.[edge], /^(source|target)$/i)}  ]\n`;
  }
  yield ']\n';
}
