import type { Attributes } from 'graphology-types';
import { firstRepeatIn } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { canHoldKey } from '../../graphology/keys.js';
import { show } from '../../input/wording.js';
import { withTerminals } from '../attributes.js';
import { GraphBuilder } from '../builder.js';
import { lineAt } from '../decode.js';
import { numberIn } from '../edgelist/weights.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';

// GML (Himsolt, "GML: A portable graph file format") is pairs of a name and a value. A value is a number,
// a string, or more pairs in square brackets.

interface Pair {
  readonly name: string;
  readonly value: string | number | Pair[];
  readonly place: number;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" };

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|quot|lt|gt|apos));/gi,
    (whole, decimal, hex, name) => {
      if (name) return ENTITIES[name.toLowerCase()];
      const code = decimal ? Number(decimal) : parseInt(hex, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

function scalarOf(token: string): string | number {
  if (token.startsWith('"')) return unescaped(token.slice(1, -1));
  // Long identifiers would be rounded into each other.
  return /^-?\d+$/.test(token) && `${Number(token)}` !== token && token.length > 15
    ? token
    : (numberIn(token) ?? token);
}

/**
 * GML has no escapes, so a string may end in a backslash. Some programs write \" for a quote all the same,
 * which shows where no space follows it.
 */
function withEntitiesForQuotes(text: string): string {
  return /\\"[^\s\]]/.test(text)
    ? text.replace(/\\[\\"]/g, (pair) => (pair[1] === '"' ? '&quot;' : '\\'))
    : text;
}

function pairsOf(text: string): Pair[] {
  const open: Pair[] = [{ name: '', value: [], place: 0 }];
  let name: RegExpExecArray | undefined;
  for (const match of text.matchAll(/#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    const [token] = match;
    const fault = (cause: string): Error => new FormatError(cause, lineAt(text, match.index));
    if (token.startsWith('#')) continue;
    if (token.startsWith('"') && !token.endsWith('"', token.length > 1 ? undefined : 0))
      throw fault('a quote is opened and never closed.');
    if (name === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else if (/^[A-Za-z\xc0-\uffff_]/.test(token)) name = match;
      else throw fault(`GML needs a name here, such as node or id, but has ${show(token)}.`);
    } else {
      if (token === ']') throw fault(`${show(name[0])} lacks its value.`);
      const pair = { name: name[0], value: token === '[' ? [] : scalarOf(token), place: name.index };
      (open[open.length - 1].value as Pair[]).push(pair);
      if (token === '[') open.push(pair);
      name = undefined;
    }
  }
  if (name) throw new FormatError(`${show(name[0])} lacks its value.`, lineAt(text, name.index));
  if (open.length > 1)
    throw new FormatError("this '[' is never closed.", lineAt(text, open[open.length - 1].place));
  return open[0].value as Pair[];
}

function listsNamed(pairs: readonly Pair[], name: string): (Pair & { value: Pair[] })[] {
  return pairs.filter(
    (pair): pair is Pair & { value: Pair[] } => pair.name.toLowerCase() === name && Array.isArray(pair.value),
  );
}

function scalarNamed(pairs: readonly Pair[], name: string): string | number | undefined {
  return pairs.find((pair) => pair.name.toLowerCase() === name && !Array.isArray(pair.value))?.value as
    string | number | undefined;
}

function attributesOf(pairs: readonly Pair[], reserved: readonly string[]): Attributes {
  const plain = pairs.filter(
    ({ name, value }) => !Array.isArray(value) && !reserved.includes(name.toLowerCase()),
  );
  return Object.fromEntries(
    plain.map(({ name, value }) => [/^weight$/i.test(name) ? 'weight' : name, value]),
  );
}

export function* readGml(whole: string, reading: Reading): Generator<GraphData> {
  const text = withEntitiesForQuotes(whole);
  const top = pairsOf(text);
  const graphs = listsNamed(top, 'graph');
  if (graphs.length === 0 && top.length > 0)
    throw new FormatError("GML needs a list 'graph [ … ]'.", lineAt(text, top[0].place));
  // Early releases of OGDF put the direction before the graph.
  const outer = scalarNamed(top, 'directed');
  for (const { value } of graphs) {
    const directed = scalarNamed(value, 'directed') ?? outer;
    yield readGraph(
      text,
      value,
      directed === undefined ? reading.directed : /^(1|true)$/i.test(`${directed}`),
    );
  }
}

/** Labels are the keys if each node has its own, as in NetworkX. Otherwise the ids are. */
function readGraph(text: string, pairs: readonly Pair[], directed: boolean | undefined): GraphData {
  const nodes = listsNamed(pairs, 'node');
  const labels = nodes.map(({ value }) => scalarNamed(value, 'label')?.toString());
  const isLabeled =
    labels.every((label) => label !== undefined && canHoldKey(label)) && firstRepeatIn(labels) < 0;
  const required = ({ name, value, place }: (typeof nodes)[number], member: string): string => {
    const found = scalarNamed(value, member);
    if (found === undefined) throw new FormatError(`this ${name} lacks its ${member}.`, lineAt(text, place));
    return `${found}`;
  };
  const builder = new GraphBuilder();
  const positions = new Map<string, number>();
  nodes.forEach((node, place) => {
    const [id, line] = [required(node, 'id'), lineAt(text, node.place)];
    if (positions.has(id)) throw new FormatError(`two nodes have the id ${show(id)}.`, line);
    const attributes = attributesOf(node.value, isLabeled ? ['id', 'label'] : ['id']);
    for (const axis of ['x', 'y', 'z']) {
      const coordinate = scalarNamed(listsNamed(node.value, 'graphics')[0]?.value ?? [], axis);
      if (typeof coordinate === 'number') attributes[axis] ??= coordinate;
    }
    positions.set(id, builder.declare(isLabeled ? (labels[place] as string) : id, attributes, line));
  });
  for (const edge of listsNamed(pairs, 'edge')) {
    const line = lineAt(text, edge.place);
    const [source, target] = ['source', 'target'].map((end) => {
      const node = positions.get(required(edge, end));
      if (node !== undefined) return node;
      throw new FormatError(`an edge ends at ${show(required(edge, end))}, which is no node's id.`, line);
    });
    builder.edge(source, target, line, { attributes: attributesOf(edge.value, ['source', 'target']) });
  }
  const data = builder.finish(directed, withTerminals(attributesOf(pairs, ['directed', 'multigraph'])));
  return { ...data, multi: scalarNamed(pairs, 'multigraph') === 1 || undefined };
}
