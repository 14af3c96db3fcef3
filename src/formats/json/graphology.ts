import type { Attributes } from 'graphology-types';
import { IntStack } from '../../algorithms/int-stack.js';
import { addIfNew } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { defaultEdgeKey, pairKey } from '../../graphology/keys.js';
import { isAttributes } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { checkAttributeNames, checkNodeKey } from '../fitting.js';
import { checkSize, FormatError } from '../format-error.js';
import { type Entry, entryOf, itemsOf, type Source } from './source.js';

/** What graphology's `export` gives. */
export function readGraphology(top: Attributes, source: Source): GraphData {
  const { line } = source;
  const entriesOf = (name: string, expected: string): Entry[] =>
    itemsOf(top[name] ?? [], source, name).map(({ item, line: own }) => entryOf(item, own, expected));
  const nodes = entriesOf('nodes', 'a node like {"key": "a"}');
  const edges = entriesOf('edges', 'an edge like {"source": "a", "target": "b"}');
  const [options, { members }] = ['options', 'attributes'].map((name) =>
    entryOf(top[name] ?? {}, line, `an object for "${name}"`),
  );
  checkSize('this graph has', nodes.length, edges.length, line);
  checkAttributeNames(Object.keys(members), line);
  return { attributes: members, ...assemble(nodes, edges, options) };
}

function assemble(nodes: Entry[], edges: Entry[], options: Entry): GraphData {
  const { type = 'mixed' } = options.members;
  if (!['mixed', 'directed', 'undirected'].includes(type)) {
    throw new FormatError(
      `"type" must be mixed, directed or undirected, but is ${show(type)}.`,
      options.line,
    );
  }
  const [multi, allowSelfLoops] = [flagIn(options, 'multi'), flagIn(options, 'allowSelfLoops')];
  const positions = new Map<string, number>();
  for (const node of nodes) {
    const key = keyIn(node, 'key');
    checkNodeKey(key, node.line);
    if (positions.has(key)) throw new FormatError(`the node ${show(key)} is listed twice.`, node.line);
    positions.set(key, positions.size);
  }

  const ends = new IntStack();
  const pairs = new Set<string>();
  const directed = edges.map((edge) => {
    const [source, target] = ['source', 'target'].map((name) => {
      const node = positions.get(keyIn(edge, name));
      if (node !== undefined) return node;
      throw new FormatError(
        `an edge ends at ${show(edge.members[name])}, which is not in "nodes".`,
        edge.line,
      );
    });
    const isDirected = type === 'mixed' ? !flagIn(edge, 'undirected') : type === 'directed';
    if (multi === false && !addIfNew(pairs, pairKey(source, target, isDirected))) {
      throw new FormatError(
        `the edge from ${show(edge.members.source)} to ${show(edge.members.target)} is parallel to another, but "multi" is false.`,
        edge.line,
      );
    }
    if (source === target && allowSelfLoops === false) {
      throw new FormatError(
        `there is a loop at ${show(edge.members.source)}, but "allowSelfLoops" is false.`,
        edge.line,
      );
    }
    ends.pushPair(source, target);
    return isDirected;
  });
  return {
    order: nodes.length,
    ends: ends.toArray(),
    keys: [...positions.keys()],
    edgeKeys: edgeKeysOf(edges),
    directed: type === 'mixed' ? directed : type === 'directed',
    multi,
    allowSelfLoops,
    nodeAttributes: nodes.map(attributesIn),
    edgeAttributes: edges.map(attributesIn),
  };
}

/** An edge without a key gets one that no other has. */
function edgeKeysOf(edges: Entry[]): string[] {
  const taken = new Set<string>();
  const given = edges.map((edge) => {
    if (edge.members.key === undefined) return undefined;
    const key = keyIn(edge, 'key');
    if (!addIfNew(taken, key)) throw new FormatError(`the edge key ${show(key)} is used twice.`, edge.line);
    return key;
  });
  let next = 0;
  return given.map((key) => {
    while (taken.has(defaultEdgeKey(next))) next++;
    return key ?? defaultEdgeKey(next++);
  });
}

function keyIn({ members, line }: Entry, name: string): string {
  const key = members[name];
  if (typeof key === 'string' || Number.isSafeInteger(key)) return String(key);
  const fault = key === undefined ? 'is missing' : `is ${show(key)}`;
  throw new FormatError(`"${name}" must be a string or an integer, but ${fault}.`, line);
}

function flagIn({ members, line }: Entry, name: string): boolean | undefined {
  const value = members[name];
  if (value === undefined || typeof value === 'boolean') return value;
  throw new FormatError(`"${name}" must be true or false, but is ${show(value)}.`, line);
}

function attributesIn({ members, line }: Entry): Attributes {
  const attributes = members.attributes ?? {};
  if (!isAttributes(attributes)) {
    throw new FormatError(`"attributes" must be an object, but is ${show(attributes)}.`, line);
  }
  checkAttributeNames(Object.keys(attributes), line);
  return attributes;
}
