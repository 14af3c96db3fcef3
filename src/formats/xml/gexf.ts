import type { GraphData } from '../../graphology/graph-data.js';
import { GraphBuilder } from '../builder.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { attributeNameOf, definedOf, rootsOf, type Tag, typedValue } from './document.js';
import { endFinder } from './ends.js';

type Entry = readonly [string, unknown];

/** A dynamic graph is read with all the nodes and edges that it ever has, and a hierarchy is flattened. */
export function* readGexf(text: string, reading: Reading): Generator<GraphData> {
  for (const root of rootsOf(text, 'gexf')) {
    const graphs = root.children('graph');
    if (graphs.length === 0) throw new FormatError('this GEXF has no <graph>.', root.line);
    for (const graph of graphs) yield readGraph(graph, reading);
  }
}

function readGraph(graph: Tag, reading: Reading): GraphData {
  const isDirected = (type: string | undefined): boolean | undefined =>
    type === undefined ? undefined : /^dir(ected)?$/i.test(type);
  const [ofNode, ofEdge] = ['node', 'edge'].map((kind) => valueReader(graph, kind));
  const number = (tag: Tag, name: string): Entry => [
    name,
    typedValue(tag.get(name) ?? '', 'double', tag.line),
  ];
  const within = (owner: Tag, kind: string): Tag[] =>
    owner.children(`${kind}s`).flatMap((list) => list.children(kind));
  const builder = new GraphBuilder();
  const owners = [graph];
  for (const owner of owners) {
    for (const node of within(owner, 'node')) {
      const position = node
        .children('position')
        .flatMap((tag) => ['x', 'y', 'z'].map((axis) => number(tag, axis)));
      builder.declare(
        node.require('id'),
        definedOf([['label', node.get('label')], ...ofNode(node), ...position]),
        node.line,
      );
      owners.push(node);
    }
  }
  const endsOf = endFinder(builder, reading);
  for (const edge of owners.flatMap((owner) => within(owner, 'edge'))) {
    const [source, target] = endsOf(edge);
    builder.edge(source, target, edge.line, {
      attributes: definedOf([['label', edge.get('label')], ...ofEdge(edge), number(edge, 'weight')]),
      directed: isDirected(edge.get('type')),
      key: edge.get('id'),
    });
  }
  return builder.finish(isDirected(graph.get('defaultedgetype')) ?? reading.directed);
}

/** Reads the values of the attributes that the graph declares for its nodes, or for its edges. */
function valueReader(graph: Tag, kind: string): (owner: Tag) => Entry[] {
  const tags = graph
    .children('attributes')
    .filter((list) => list.get('class')?.toLowerCase() === kind)
    .flatMap((list) => list.children('attribute'));
  const declared = new Map(tags.map((tag) => [tag.require('id'), tag]));
  const entryOf = (id: string, text: string, { line }: Tag): Entry => {
    const tag = declared.get(id);
    return [attributeNameOf(id, tag?.get('title')), typedValue(text, tag?.get('type'), line)];
  };
  const defaults = tags.flatMap((tag) =>
    tag.children('default').map((given) => entryOf(tag.require('id'), given.text, given)),
  );
  return (owner) => [
    ...defaults,
    // GEXF 1.0 says `id` where later versions say `for`.
    ...owner
      .children('attvalues')
      .flatMap((list) => list.children('attvalue'))
      .map((tag) => entryOf(tag.get('id') ?? tag.require('for'), tag.get('value') ?? '', tag)),
  ];
}
