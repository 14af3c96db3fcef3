import { show } from '../../input/wording.js';
import type { GraphBuilder } from '../builder.js';
import type { Reading } from '../options.js';
import type { Tag } from './document.js';

/** Finds the ends of edges. A node that was not declared is added, as Gephi and NetworkX do, with one warning. */
export function endFinder(builder: GraphBuilder, { warn }: Reading): (edge: Tag) => number[] {
  let hasWarned = false;
  return (edge) =>
    ['source', 'target'].map((end) => {
      const key = edge.require(end);
      if (!builder.has(key) && !hasWarned) {
        warn?.(`an edge ends at ${show(key)}, which is not among the nodes. It was added.`);
        hasWarned = true;
      }
      return builder.node(key, edge.line);
    });
}
