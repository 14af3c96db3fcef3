import type { Attributes } from 'graphology-types';
import type { GraphData } from '../../graphology/graph-data.js';
import { isAttributes } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { graphOfMentions } from '../adjacency/mentions.js';
import { GraphBuilder } from '../builder.js';
import { checkSize, FormatError } from '../format-error.js';
import { directionOf, type Entry, entryOf, itemsOf, nodeKeyOf, type Source, without } from './source.js';
import { keyText } from './value-reader.js';

const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['u', 'v'],
  ['v', 'w'],
];
const KEY_NAMES = ['id', 'key', 'v', 'name'];

interface Link {
  readonly line: number;
  readonly ends: readonly unknown[];
  readonly attributes: Attributes;
}

/** NetworkX's and d3's lists of nodes and links, and their kin in vis.js, graphlib and JSON Graph. */
export function readNodeLink(top: Attributes, source: Source): GraphData {
  const listed = top.nodes ?? top.vertices;
  const nodes = nodesOf(listed ?? top.n ?? [], source);
  const links = linksOf(top, nodes, source);
  const name = keyNameOf(nodes, links);
  const keys = nodes.map(({ members, line }, node) => (name ? nodeKeyOf(members[name], line) : `${node}`));
  // Since version 4 d3 names a link's ends by id, but before that by place. Once it has run they are the nodes.
  const endOf = (end: unknown): unknown => (isAttributes(end) ? end[name ?? 'index'] : end);
  const known = new Set(keys);
  const isEachEnd = (test: (end: unknown) => boolean): boolean =>
    links.every(({ ends }) => ends.map(endOf).every(test));
  const arePlaces = isEachEnd((end) => typeof end === 'number' && end in keys);
  // So did NetworkX before version 2, which never wrote an end that is no node.
  const areNoIds =
    'multigraph' in top
      ? !isEachEnd((end) => known.has(`${end}`))
      : links.length > 0 && isEachEnd((end) => !known.has(`${end}`));
  const isByPlace =
    arePlaces &&
    (name === 'name' ? nodes.every(({ members }) => typeof members.name === 'string') : areNoIds);
  const isKeyedByPlace = isByPlace && known.size < keys.length;

  const builder = new GraphBuilder();
  nodes.forEach(({ members, line }, node) =>
    isKeyedByPlace
      ? builder.declare(`${node}`, members, line)
      : builder.declare(keys[node], without(members, [name]), line),
  );
  for (const { line, ends, attributes } of links) {
    const [from, to] = ends.map(endOf).map((end) => {
      if (isByPlace) return end as number;
      const key = nodeKeyOf(end, line);
      if (builder.has(key) || (listed ?? top.n) === undefined) return builder.node(key, line);
      throw new FormatError(`an edge ends at ${show(end)}, which is not in "nodes".`, line);
    });
    builder.edge(from, to, line, { attributes: top.multigraph ? without(attributes, ['key']) : attributes });
  }
  const directed = directionOf({ ...top.options, ...top }, source);
  const data = {
    ...builder.finish(directed, isAttributes(top.graph) ? top.graph : undefined),
    multi: top.multigraph === true || undefined,
  };
  return top.adjacency ? graphOfMentions(data, directed) : data;
}

/** The member that holds the nodes' keys: the one that the links use, or else the first that each node has. */
function keyNameOf(nodes: readonly Entry[], links: readonly Link[]): string | undefined {
  const names = [...KEY_NAMES, 'label'].filter((name) =>
    nodes.every(({ members }) => members[name] !== undefined),
  );
  const isUsed = (name: string): boolean => {
    const keys = new Set(nodes.map(({ members }) => keyText(members[name])));
    return (
      links.length > 0 &&
      links.every(({ ends }) => ends.every((end) => typeof end === 'string' && keys.has(end)))
    );
  };
  return names.find(isUsed) ?? KEY_NAMES.find((name) => names.includes(name));
}

function nodesOf(nodes: unknown, source: Source): Entry[] {
  const { line } = source;
  if (Number.isInteger(nodes) && (nodes as number) >= 0) {
    checkSize('this graph declares', nodes as number, 0, line);
    return Array(nodes as number).fill({ line, members: {} });
  }
  if (isAttributes(nodes))
    return Object.entries(nodes).map(([id, members]) => ({
      line,
      members: { ...(isAttributes(members) && members), id },
    }));
  return itemsOf(nodes, source, 'nodes').map(({ item, line }) => ({
    line,
    members: isAttributes(item) ? item : { id: item },
  }));
}

function linksOf(top: Attributes, nodes: readonly Entry[], source: Source): Link[] {
  const expected = 'an edge like {"source": "a", "target": "b"}';
  if (top.adjacency) {
    // NetworkX's adjacency_data has a list of neighbors for each node.
    return itemsOf(top.adjacency, source, 'adjacency').flatMap(({ item }, node) =>
      itemsOf(item, source, 'adjacency').map(({ item: neighbor, line }) => {
        const { members } = entryOf(neighbor, line, 'a neighbor like {"id": "b"}');
        return { line, ends: [nodes[node]?.members.id, members.id], attributes: without(members, ['id']) };
      }),
    );
  }
  const name = ['links', 'edges'].find((candidate) => top[candidate] !== undefined);
  if (name === undefined)
    throw new FormatError('this JSON has nodes, but no list "links" or "edges".', source.line);
  return itemsOf(top[name], source, name).map(({ item, line }) => {
    if (Array.isArray(item))
      return { line, ends: item.slice(0, 2), attributes: attributesOfPair(item, line) };
    const { members } = entryOf(item, line, expected);
    const names = END_NAMES.find((pair) => pair.every((end) => members[end] !== undefined));
    if (!names)
      throw new FormatError(`expected ${expected}, but it has ${show(Object.keys(members))}.`, line);
    return { line, ends: names.map((end) => members[end]), attributes: without(members, names) };
  });
}

/** An edge as a list is its two ends, and perhaps a weight or its attributes. */
export function attributesOfPair(pair: readonly unknown[], line: number): Attributes {
  const [, , extra = {}] = pair;
  const attributes = typeof extra === 'number' ? { weight: extra } : extra;
  if ((pair.length === 2 || pair.length === 3) && isAttributes(attributes)) return attributes;
  throw new FormatError(`an edge is two nodes and perhaps a weight, as in [0, 3], not ${show(pair)}.`, line);
}
