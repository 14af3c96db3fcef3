import type { EdgeList } from '../../algorithms/edge-list.js';
import { IntStack } from '../../algorithms/int-stack.js';
import type { GraphData } from '../../graphology/graph-data.js';

// Lists of neighbors mention an edge at one end or at both. Readers collect each mention as an edge.

/** For each mention, 1 if it answers an earlier one in the opposite direction. */
function answersIn({ order, ends }: EdgeList, weightOf?: (mention: number) => unknown): Uint8Array {
  const waiting = new Map<number | string, number>();
  return new Uint8Array(ends.length / 2).map((_, mention) => {
    const [from, to] = [ends[2 * mention], ends[2 * mention + 1]];
    if (from === to) return 0;
    const [code, opposite] = [from * order + to, to * order + from].map((pair) =>
      weightOf ? `${pair} ${weightOf(mention)}` : pair,
    );
    const count = waiting.get(opposite) ?? 0;
    if (count > 1) waiting.set(opposite, count - 1);
    else if (count === 1) waiting.delete(opposite);
    else waiting.set(code, (waiting.get(code) ?? 0) + 1);
    return count > 0 ? 1 : 0;
  });
}

function sum(flags: Uint8Array): number {
  return flags.reduce((total, flag) => total + flag, 0);
}

/** Whether each mention but a loop has its opposite, with the same weight. */
export function isSymmetric(mentions: GraphData): boolean {
  const { ends, edgeAttributes } = mentions;
  const weightOf = edgeAttributes?.length ? (mention: number) => edgeAttributes[mention]?.weight : undefined;
  const darts = ends.reduce((count, node, dart) => (node === ends[dart ^ 1] ? count : count + 1), 0);
  return 4 * sum(answersIn(mentions, weightOf)) === darts;
}

/**
 * The graph that the mentions describe. Unless told, it is undirected if all edges are mentioned at both
 * ends or none is, and directed if only some are.
 */
export function graphOfMentions(mentions: GraphData, directed?: boolean): GraphData {
  if (directed) return { ...mentions, directed };
  const answers = answersIn(mentions);
  if (directed === undefined && sum(answers) > 0 && !isSymmetric(mentions))
    return { ...mentions, directed: true };
  const ends = new IntStack();
  answers.forEach((isAnswer, mention) => {
    if (!isAnswer) ends.pushPair(mentions.ends[2 * mention], mentions.ends[2 * mention + 1]);
  });
  const edgeAttributes = Array.from(mentions.edgeAttributes ?? []).filter((_, mention) => !answers[mention]);
  return { ...mentions, ends: ends.toArray(), edgeAttributes, directed: false };
}

/** Whether row i could list the neighbors of node `first` + i, in a graph that has edges but no loops. */
export function areNeighborRows(rows: readonly (readonly unknown[])[], first: number): boolean {
  const ends = new IntStack();
  for (const [node, row] of rows.entries()) {
    for (const item of row) {
      const neighbor = Number(item) - first;
      if (!Number.isInteger(neighbor) || neighbor < 0 || neighbor >= rows.length || neighbor === node)
        return false;
      ends.pushPair(node, neighbor);
    }
  }
  return ends.length > 0 && isSymmetric({ order: rows.length, ends: ends.toArray() });
}
