import type { Attributes } from 'graphology-types';
import type { GraphData } from '../../graphology/graph-data.js';
import { withTerminals } from '../attributes.js';
import { GraphBuilder } from '../builder.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { attributeNameOf, definedOf, rootsOf, type Tag, typedValue } from './document.js';
import { endFinder } from './ends.js';

type Entry = readonly [string, unknown];
type AttributeReader = (owner: Tag) => Attributes;

/** Nested graphs become part of the graph round them. */
export function* readGraphml(text: string, reading: Reading): Generator<GraphData> {
  for (const root of rootsOf(text, 'graphml')) {
    const graphs = root.children('graph');
    if (graphs.length === 0) throw new FormatError('this GraphML has no <graph>.', root.line);
    const attributesOf = attributeReader([root, ...graphs].flatMap((tag) => tag.children('key')));
    for (const graph of graphs) yield readGraph(graph, attributesOf, reading);
  }
}

function readGraph(top: Tag, attributesOf: AttributeReader, reading: Reading): GraphData {
  const directionOf = (graph: Tag, outer: boolean): boolean => {
    const word = graph.get('edgedefault')?.toLowerCase();
    return word === undefined ? outer : word === 'directed';
  };
  const builder = new GraphBuilder();
  const graphs = [{ graph: top, directed: directionOf(top, reading.directed ?? false) }];
  const edges: { edge: Tag; directed: boolean }[] = [];
  for (const { graph, directed } of graphs) {
    for (const child of graph.children()) {
      if (child.name === 'node') builder.declare(child.require('id'), attributesOf(child), child.line);
      else if (child.name === 'edge') edges.push({ edge: child, directed });
      else if (child.name === 'hyperedge')
        throw new FormatError('a graph has no hyperedges. Write each as a node with edges.', child.line);
      else if (child.name === 'locator')
        throw new FormatError('this graph lies in another file, which is not fetched.', child.line);
      for (const inner of child.children('graph'))
        graphs.push({ graph: inner, directed: directionOf(inner, directed) });
    }
  }
  const endsOf = endFinder(builder, reading);
  for (const { edge, directed } of edges) {
    const [source, target] = endsOf(edge);
    builder.edge(source, target, edge.line, {
      attributes: attributesOf(edge),
      directed:
        (typedValue(edge.get('directed') ?? '', 'boolean', edge.line) as boolean | undefined) ?? directed,
      key: edge.get('id'),
    });
  }
  return builder.finish(graphs[0].directed, withTerminals(attributesOf(top)));
}

function attributeReader(keys: readonly Tag[]): AttributeReader {
  const declared = new Map<string, { name: string; type?: string }>();
  const defaults: Record<string, Entry[]> = { graph: [], node: [], edge: [] };
  for (const key of keys) {
    const id = key.require('id');
    const [name, scope] = [attributeNameOf(id, key.get('attr.name')), key.get('for')?.toLowerCase() ?? 'all'];
    const type = key.get('attr.type');
    // Some programs give a key of nodes and a key of edges the same id.
    for (const place of [id, `${scope} ${id}`]) declared.set(place, { name, type });
    const [given] = key.children('default');
    if (!given || given.children().length > 0) continue;
    for (const [owner, entries] of Object.entries(defaults)) {
      if (scope === owner || scope === 'all') entries.push([name, typedValue(given.text, type, given.line)]);
    }
  }
  return (owner) =>
    definedOf([
      ...defaults[owner.name],
      ...owner.children('data').flatMap((data): Entry[] => {
        if (data.children().length > 0) return yedEntries(data);
        const id = data.require('key');
        const { name, type } = declared.get(`${owner.name} ${id}`) ?? declared.get(id) ?? { name: id };
        return [[name, typedValue(data.text, type, data.line)]];
      }),
    ]);
}

/** yEd keeps a position and a label in elements of its own. */
function yedEntries(data: Tag): Entry[] {
  return data
    .children()
    .flatMap((shape) => shape.children())
    .flatMap((part): Entry[] => {
      if (part.name === 'geometry')
        return ['x', 'y'].map((axis) => [axis, typedValue(part.get(axis) ?? '', 'double', part.line)]);
      return /^(node|edge)label$/.test(part.name) ? [['label', part.text.trim() || undefined]] : [];
    });
}
