import { binomial, greatestCommonDivisor } from '../../series/exact.js';

/** Rooted maps with m edges: 2·3^m·(2m)! / (m!·(m + 2)!) (Tutte, 1963). */
export function countRootedMaps(edgeCount: number): bigint {
  let count = 1n;
  for (let edges = 1n; edges <= edgeCount; edges++) count = (count * 6n * (2n * edges - 1n)) / (edges + 2n);
  return count;
}

/** Rooted 2-connected maps with 1 or more edges (Tutte, 1963). */
export function countRootedBlocks(edgeCount: number): bigint {
  return (2n * binomial(3 * edgeCount - 3, edgeCount - 1)) / BigInt(edgeCount * (2 * edgeCount - 1));
}

/**
 * Unrooted 2-connected maps with 1 or more edges, by the formula of Liskovets and Walsh (Proposition 19
 * of Bodirsky, Fusy, Kang and Vigerske). A map that a rotation fixes is counted by its quotient.
 */
export function countUnrootedBlocks(edgeCount: number): bigint {
  const turnsByQuotient = new Map<number, number>();
  for (let turn = 1; turn < edgeCount; turn++) {
    const quotient = greatestCommonDivisor(turn, edgeCount);
    turnsByQuotient.set(quotient, (turnsByQuotient.get(quotient) ?? 0) + 1);
  }
  // Every term is taken 16·edgeCount times, which clears the fractions.
  let sum = 8n * countRootedBlocks(edgeCount);
  for (const [quotient, turns] of turnsByQuotient) {
    sum += BigInt(4 * turns * (3 * quotient - 1) * (3 * quotient - 2)) * countRootedBlocks(quotient);
  }
  const halfTurns = edgeCount % 2 === 1 ? 4 * (edgeCount + 1) : 3 * edgeCount - 4;
  sum += BigInt(edgeCount * halfTurns) * countRootedBlocks(Math.ceil(edgeCount / 2));
  return sum / BigInt(16 * edgeCount);
}
