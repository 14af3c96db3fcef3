import type { Attributes } from 'graphology-types';
import type { GraphData } from '../../graphology/graph-data.js';
import { isAttributes } from '../../graphology/values.js';
import { show } from '../../input/wording.js';
import { GraphBuilder } from '../builder.js';
import { FormatError } from '../format-error.js';
import { directionOf, entryOf, itemsOf, nodeKeyOf, type Source, without } from './source.js';

/** Cytoscape's elements, in one list or as `nodes` and `edges`. They do not say whether edges are arcs. */
export function readCytoscape(top: Attributes, source: Source): GraphData {
  const { elements } = top;
  const lists = isAttributes(elements) ? [elements.nodes ?? [], elements.edges ?? []] : [elements];
  const all = lists.flatMap((list, place) =>
    itemsOf(list, source, 'elements').map(({ item, line }) => {
      const expected = 'an element like {"data": {"id": "a"}}';
      const { data, position, group } = entryOf(item, line, expected).members;
      const { members } = entryOf(data, line, expected);
      const isEdge =
        lists.length === 2
          ? place === 1
          : group
            ? group === 'edges'
            : 'source' in members && 'target' in members;
      return { members, position, isEdge, line };
    }),
  );
  const builder = new GraphBuilder();
  for (const { members, position, line } of all.filter(({ isEdge }) => !isEdge)) {
    builder.declare(
      nodeKeyOf(members.id, line),
      { ...without(members, ['id']), ...(isAttributes(position) && position) },
      line,
    );
  }
  for (const { members, line } of all.filter(({ isEdge }) => isEdge)) {
    const [from, to] = [members.source, members.target].map((end) => {
      const key = nodeKeyOf(end, line);
      if (builder.has(key)) return builder.node(key);
      throw new FormatError(`an edge ends at ${show(end)}, which is not among the nodes.`, line);
    });
    const key = members.id === undefined ? undefined : nodeKeyOf(members.id, line);
    builder.edge(from, to, line, { attributes: without(members, ['id', 'source', 'target']), key });
  }
  return builder.finish(directionOf(top, source), isAttributes(top.data) ? top.data : undefined);
}
