import { edgeCountOf } from '../algorithms/edge-list.js';
import { type GraphData, hasArcs, isArc, keyOf, nodesNamedBy } from './graph-data.js';
import { isScalar, shownAttribute, visible } from './labels.js';

/** A string of DOT that Graphviz shows as this text. It would obey a lone backslash or an entity. */
function quote(text: string): string {
  return `"${visible(text).replace(/[\\"]/g, '\\$&').replace(/&/g, '&amp;')}"`;
}

/** Backslashes are doubled first, so that a key with a line break differs from one that spells `\n`. */
function nameOf(key: string): string {
  return /^(0|[1-9]\d*)$/.test(key) ? key : quote(key.replace(/\\/g, '\\\\'));
}

function settings(list: (string | false)[]): string {
  const given = list.filter(Boolean);
  return given.length > 0 ? ` [${given.join(', ')}]` : '';
}

/** Weights become labels: Graphviz's own `weight` steers its layout, and must be a whole number. */
export function* writeDot(data: GraphData): Generator<string> {
  const { order, ends } = data;
  const isDirected = hasArcs(data);
  const terminals = new Set(nodesNamedBy(data, 'terminals'));
  const [root] = nodesNamedBy(data, 'root');
  yield `${isDirected ? 'digraph' : 'graph'} {\n`;
  for (let node = 0; node < order; node++) {
    const key = keyOf(data, node);
    const looks = [
      key.includes('\\') && `label=${quote(key)}`,
      terminals.has(node) && 'peripheries=2',
      node === root && 'shape=box',
    ];
    yield `  ${nameOf(key)}${settings(looks)};\n`;
  }
  const shown = shownAttribute(data.edgeAttributes);
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const value = shown === undefined ? undefined : data.edgeAttributes?.[edge]?.[shown];
    const looks = [
      isScalar(value) && `label=${quote(`${value}`)}`,
      isDirected && !isArc(data, edge) && 'dir=none',
    ];
    const [source, target] = [nameOf(keyOf(data, ends[2 * edge])), nameOf(keyOf(data, ends[2 * edge + 1]))];
    yield `  ${source} ${isDirected ? '->' : '--'} ${target}${settings(looks)};\n`;
  }
  yield '}\n';
}
