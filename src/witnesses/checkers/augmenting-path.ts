import type { EdgeList } from '../../algorithms/edge-list.js';
import { DisjointSets } from '../../algorithms/union-find.js';
import { dartsByNode } from './answers.js';

/**
 * The nodes of a path between two unmatched nodes on which every second edge is matched. By Berge's theorem
 * there is none just if the matching is largest. `mates` has −1 for an unmatched node.
 *
 * This is the search of Edmonds (1965). It grows a tree of such paths from each unmatched node. A node is
 * even if it ends one of even length. An edge between even nodes joins two trees, and is the middle of the
 * path wanted, or it closes an odd cycle: a blossom, whose nodes all become even and count as one.
 */
export function findAugmentingPath(graph: EdgeList, mates: Int32Array): number[] | undefined {
  const { order, ends } = graph;
  const darts = dartsByNode(graph);
  /** Each is named for its base, the node nearest the root. */
  const blossoms = new DisjointSets(order);
  const roots = Int32Array.from(mates, (mate, node) => (mate < 0 ? node : -1));
  /** For a node reached at an odd length, the node before it. */
  const parents = new Int32Array(order).fill(-1);
  /** For such a node in a blossom, the edge that closed the blossom, with the end on its own side first. */
  const bridges = new Map<number, readonly [number, number]>();
  const even = new Set(roots.filter((root) => root >= 0));
  const baseAbove = (base: number): number => (mates[base] < 0 ? -1 : blossoms.find(parents[mates[base]]));

  /** Climbs from both in turns, so that the cost is that of the blossom and not of the tree's depth. */
  function commonBase(first: number, second: number): number {
    const seen = new Set<number>();
    for (let [own, other] = [blossoms.find(first), blossoms.find(second)]; ; [own, other] = [other, own]) {
      if (own < 0) continue;
      if (seen.has(own)) return own;
      seen.add(own);
      own = baseAbove(own);
    }
  }

  function absorb(near: number, far: number, top: number): void {
    for (let base = blossoms.find(near); base !== top; base = baseAbove(base)) {
      bridges.set(mates[base], [near, far]);
      even.add(mates[base]);
      blossoms.join(base, top);
      blossoms.join(mates[base], top);
    }
  }

  /** The path from an even node to its root. A piece to do is a node, or a stretch between two nodes. */
  function pathToRoot(start: number): number[] {
    const path: number[] = [];
    const pieces: Piece[] = [[start, roots[start], false]];
    for (let piece = pieces.pop(); piece !== undefined; piece = pieces.pop()) {
      if (typeof piece === 'number') {
        path.push(piece);
        continue;
      }
      const [from, to, isReversed] = piece;
      const bridge = bridges.get(from);
      const parts: Piece[] = [from];
      if (from !== to && bridge)
        parts.push([bridge[0], mates[from], !isReversed], [bridge[1], to, isReversed]);
      else if (from !== to) parts.push(mates[from], [parents[mates[from]], to, isReversed]);
      pieces.push(...(isReversed ? parts : parts.reverse()));
    }
    return path;
  }

  for (const node of even) {
    for (const dart of darts[node]) {
      const other = ends[dart ^ 1];
      if (roots[other] < 0) {
        roots[other] = roots[mates[other]] = roots[node];
        parents[other] = node;
        even.add(mates[other]);
      } else if (even.has(other) && blossoms.find(node) !== blossoms.find(other)) {
        if (roots[other] !== roots[node]) return pathToRoot(node).reverse().concat(pathToRoot(other));
        const top = commonBase(node, other);
        absorb(node, other, top);
        absorb(other, node, top);
      }
    }
  }
  return undefined;
}

type Piece = number | readonly [from: number, to: number, isReversed: boolean];
