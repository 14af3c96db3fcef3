import type { Attributes } from 'graphology-types';
import { edgeCountOf } from '../../algorithms/edge-list.js';
import { type GraphData, hasArcs, isArc, keyOf, nodesNamedBy } from '../../graphology/graph-data.js';
import { isScalar } from '../../graphology/values.js';
import { shownAttribute } from '../../pictures/captions.js';
import { type PlainEntry, plainEntries, plainGraphEntries, textOf } from '../attributes.js';
import { exactly, nameOf, needsLabel, quote } from './names.js';

/** Numbers and flags go without quotes where DOT allows, which tells them from text. */
function setting([name, value]: PlainEntry): string {
  const text = textOf(value);
  const isBare = typeof value !== 'string' && /^(-?[\d.]+|true|false)$/.test(text);
  const isWord = /^[a-z_]\w*$/i.test(name) && !/^(strict|(di|sub)?graph|node|edge)$/i.test(name);
  return `${isWord ? name : exactly(name)}=${isBare ? text : exactly(text)}`;
}

function settings(list: (string | false)[]): string {
  const given = list.filter(Boolean);
  return given.length > 0 ? ` [${given.join(', ')}]` : '';
}

function nodeSettings({ ...attributes }: Attributes = {}): string[] {
  const { x, y } = attributes;
  if (!Number.isFinite(x) || !Number.isFinite(y) || 'pos' in attributes)
    return plainEntries(attributes).map(setting);
  return plainEntries({ ...attributes, x: undefined, y: undefined, pos: `${textOf(x)},${textOf(y)}` }).map(
    setting,
  );
}

/**
 * Weights become labels: Graphviz's own `weight` steers its layout, and must be a whole number. An edge
 * that has a label of its own gets `weight` after all, if only an empty one, to show that it is not that.
 */
function edgeSettings(attributes: Attributes = {}, shown: string | undefined): string[] {
  // Graphviz takes two edges with the same ends and `key` for one.
  const entries = plainEntries(attributes).filter(([name]) => name !== 'key');
  if (isScalar(attributes.label))
    return [...entries.map(setting), ...(isScalar(attributes.weight) ? [] : ['weight=""'])];
  const first = entries.find(([name]) => name === shown);
  if (!first) return entries.map(setting);
  const isImplied = shown === 'weight' && typeof first[1] === 'number';
  const rest = entries.filter((entry) => entry !== first);
  return [`label=${quote(textOf(first[1]))}`, ...(isImplied ? rest : [first, ...rest]).map(setting)];
}

export function* writeDot(data: GraphData): Generator<string> {
  const { order, ends } = data;
  const isDirected = hasArcs(data);
  const terminals = new Set(nodesNamedBy(data, 'terminals'));
  const [root] = nodesNamedBy(data, 'root');
  yield `${isDirected ? 'digraph' : 'graph'} {\n`;
  for (const entry of plainGraphEntries(data)) {
    // The double rim says all there is to say of a single terminal.
    if (entry[0] !== 'terminals' || terminals.size !== 1) yield `  ${setting(entry)};\n`;
  }
  for (let node = 0; node < order; node++) {
    const key = keyOf(data, node);
    const looks = [
      needsLabel(key) && `label=${quote(key)}`,
      terminals.has(node) && 'peripheries=2',
      node === root && 'shape=box',
    ];
    yield `  ${nameOf(key)}${settings([...looks, ...nodeSettings(data.nodeAttributes?.[node])])};\n`;
  }
  const shown = shownAttribute(data.edgeAttributes);
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const looks = [
      ...edgeSettings(data.edgeAttributes?.[edge], shown),
      isDirected && !isArc(data, edge) && 'dir=none',
    ];
    const [source, target] = [nameOf(keyOf(data, ends[2 * edge])), nameOf(keyOf(data, ends[2 * edge + 1]))];
    yield `  ${source} ${isDirected ? '->' : '--'} ${target}${settings(looks)};\n`;
  }
  yield '}\n';
}
