import { edgeCountOf } from '../../algorithms/edge-list.js';
import { edgeKeyOf, type GraphData, hasArcs, isArc, keyOf } from '../../graphology/graph-data.js';
import { defaultEdgeKey } from '../../graphology/keys.js';
import { show } from '../../input/wording.js';
import { type PlainEntry, plainEntries, plainGraphEntries, textOf } from '../attributes.js';
import { FormatError } from '../format-error.js';

function escaped(text: string): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw new FormatError(
      `graphml cannot hold ${show(text)}, since XML forbids one of its characters. Use json.`,
    );
  }
  return text.replace(/[&<>"\t\n\r\x85\u2028]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function typeOf(value: PlainEntry[1]): string {
  return { string: 'string', boolean: 'boolean', bigint: 'long', number: 'double' }[typeof value as 'string'];
}

/** An attribute whose values differ in type gets a key for each. */
export function* writeGraphml(data: GraphData): Generator<string> {
  const { order, ends, nodeAttributes = [], edgeAttributes = [] } = data;
  const ids = new Map<string, string>();
  const declarationOf = (scope: string, [name, value]: PlainEntry): string =>
    `for="${scope}" attr.name="${escaped(name)}" attr.type="${typeOf(value)}"`;
  const declare = (scope: string, entries: readonly PlainEntry[]): void => {
    for (const entry of entries) {
      const declaration = declarationOf(scope, entry);
      if (!ids.has(declaration)) ids.set(declaration, `d${ids.size}`);
    }
  };
  const dataOf = (scope: string, entries: readonly PlainEntry[]): string =>
    entries
      .map(
        (entry) => `<data key="${ids.get(declarationOf(scope, entry))}">${escaped(textOf(entry[1]))}</data>`,
      )
      .join('');
  const element = (name: string, settings: string, entries: readonly PlainEntry[]): string =>
    `    <${name} ${settings}${entries.length > 0 ? `>${dataOf(name, entries)}</${name}>` : '/>'}\n`;

  const own = plainGraphEntries(data);
  declare('graph', own);
  nodeAttributes.forEach((attributes) => declare('node', plainEntries(attributes)));
  edgeAttributes.forEach((attributes) => declare('edge', plainEntries(attributes)));
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const [declaration, id] of ids) yield `  <key id="${id}" ${declaration}/>\n`;
  const isDirected = hasArcs(data);
  yield `  <graph edgedefault="${isDirected ? 'directed' : 'undirected'}">\n`;
  if (own.length > 0) yield `    ${dataOf('graph', own)}\n`;
  const nameOf = (node: number): string => escaped(keyOf(data, node));
  for (let node = 0; node < order; node++)
    yield element('node', `id="${nameOf(node)}"`, plainEntries(nodeAttributes[node]));
  const hasOwnKeys = data.edgeKeys?.some((key, edge) => key !== defaultEdgeKey(edge));
  for (let edge = 0; edge < edgeCountOf(data); edge++) {
    const id = hasOwnKeys ? `id="${escaped(edgeKeyOf(data, edge))}" ` : '';
    const direction = isDirected && !isArc(data, edge) ? ' directed="false"' : '';
    const settings = `${id}source="${nameOf(ends[2 * edge])}" target="${nameOf(ends[2 * edge + 1])}"${direction}`;
    yield element('edge', settings, plainEntries(edgeAttributes[edge]));
  }
  yield '  </graph>\n</graphml>\n';
}
