import { edgeCountOf } from '../../algorithms/edge-list.js';
import { complementOf } from '../../algorithms/lists.js';
import type { Reduction } from './reduction.js';

/**
 * Gives a reduction back some of the nodes that it lost, up to `order`, with as few edges as may do:
 * none, a path that hangs from its last node, or a path in place of its last edge. This lets a graph
 * whose node count is at its minimum still contract what matters into a corner.
 */
export function* paddingsOf(reduction: Reduction, order: number): Iterable<Reduction> {
  const { shape, nodeOrigins, edgeOrigins } = reduction;
  if (shape.order === 0 || shape.rotation) return;
  const lost = complementOf(nodeOrigins, order).slice(0, order - shape.order);
  const padded = (ends: Int32Array): Reduction => ({
    ...reduction,
    shape: { ...shape, order, ends },
    nodeOrigins: Int32Array.from([...nodeOrigins, ...lost]),
    edgeOrigins: Int32Array.from({ length: ends.length >> 1 }, (_, edge) => edgeOrigins[edge] ?? 0),
  });
  const pathFrom = (start: number): number[] =>
    lost.flatMap((_, step) => [step === 0 ? start : shape.order + step - 1, shape.order + step]);

  yield padded(shape.ends);
  yield padded(Int32Array.from([...shape.ends, ...pathFrom(shape.order - 1)]));
  if (edgeCountOf(shape) === 0) return;
  const [first, second] = shape.ends.subarray(-2);
  yield padded(Int32Array.from([...shape.ends.subarray(0, -2), order - 1, second, ...pathFrom(first)]));
}
