import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { graphOfMentions, isSymmetric } from '../adjacency/mentions.js';
import { GraphBuilder } from '../builder.js';
import { linesOf } from '../decode.js';
import { isComment } from '../edgelist/rows.js';
import { FormatError } from '../format-error.js';

// plantri -a writes a graph as `4 bcd,adc,abd,acb`: the node count, then each node's neighbors clockwise.
// Nodes are named by the characters from 'a' on.

const FIRST_NAME = 97;

/** The lists of a line, if it has as many as it declares. */
export function plantriLists(text: string): string[] | undefined {
  const match = /^\s*(\d{1,3})[ \t,;]+([^\s\d]+)\s*$/.exec(text);
  const lists = match?.[2].split(/[,;]/);
  if (lists?.length !== Number(match?.[1])) return undefined;
  return lists.length <= 26 ? lists.map((list) => list.toLowerCase()) : lists;
}

/** Each graph gets its lists as the attribute `embedding`. */
export function* readPlantri(text: string): Generator<GraphData> {
  let line = 0;
  for (const whole of linesOf(text)) {
    line++;
    if (whole.trim() === '' || isComment(whole)) continue;
    const lists = plantriLists(whole);
    if (!lists) throw new FormatError(`${show(whole)} is not like plantri's '4 bcd,adc,abd,acb'.`, line);
    const builder = new GraphBuilder();
    const keys = lists.map((_, node) => String.fromCharCode(FIRST_NAME + node));
    for (const key of keys) builder.node(key);
    lists.forEach((list, node) => {
      let isLoopOpen = false;
      for (const name of list) {
        if (!builder.has(name))
          throw new FormatError(`${show(name)} is not one of the ${keys.length} nodes.`, line);
        // A loop is listed twice.
        if (name !== keys[node] || (isLoopOpen = !isLoopOpen)) builder.edge(node, builder.node(name), line);
      }
    });
    const mentions = builder.finish(false, {
      embedding: Object.fromEntries(keys.map((key, node) => [key, [...lists[node]]])),
    });
    if (!isSymmetric(mentions)) throw new FormatError('these lists have an edge at one end only.', line);
    yield graphOfMentions(mentions, false);
  }
}
