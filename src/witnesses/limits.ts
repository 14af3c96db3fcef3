import { ConstraintError } from '../input/constraint-error.js';
import { withCommas } from '../input/wording.js';

/** How large a graph the witnesses take where they are slower than linear. */
export const LIMITS = {
  kuratowskiNodes: 20_000,
  minCutEdges: 300_000,
  diameterNodes: 1000,
  checkDrawingEdges: 300_000,
  checkGlobalCutEdges: 5000,
  checkTerminalCutEdges: 20_000,
  nodeCutSteps: 300_000_000,
  separationPairs: 1_000_000,
  negativeWeightEdges: 50_000,
} as const;

/** Throws unless `count` is within `limit`. `things` says what was counted. */
export function checkLimit(count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const [given, most] = [count, limit].map(withCommas);
  throw new ConstraintError(`${given} ${things} are past the limit. Use a graph with at most ${most}.`);
}
