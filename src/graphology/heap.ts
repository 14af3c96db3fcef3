import { ConstraintError } from '../input/constraint-error.js';

const MEGABYTE = 1_048_576;
/** Less than this is not worth asking about. */
const TRIVIAL = 16 * MEGABYTE;
/** What the limit counts but lasting objects cannot use: the young generation, and the program itself. */
const RESERVED = 64 * MEGABYTE;
/** V8 gives up before its heap is quite full, and a growing table is held twice for a moment. */
const USABLE_SHARE = 0.85;

/** Infinite where the engine does not tell: in browsers, and before Node 20.16. */
function heapLimit(): number {
  return globalThis.process?.getBuiltinModule?.('v8').getHeapStatistics().heap_size_limit ?? Infinity;
}

/** Throws if the heap cannot hold this much, since running out of it ends the process. */
export function checkHeap(subject: string, bytes: number): void {
  if (bytes < TRIVIAL) return;
  const [needed, limit] = [bytes / USABLE_SHARE + RESERVED, heapLimit()];
  if (needed <= limit) return;
  const [neededMB, limitMB] = [needed, limit].map((size) => Math.ceil(size / MEGABYTE));
  throw new ConstraintError(
    `${subject} needs a heap of about ${neededMB} MB, but it is limited to ${limitMB} MB. ` +
      `Run Node with --max-old-space-size=${1024 * Math.ceil(neededMB / 1024)}.`,
  );
}

/** The bytes that graphology takes for a graph, and for the lists that it is built from, as measured on Node 20. */
export function bytesOfGraph(nodes: number, edges: number, directed: unknown): number {
  const perNode = Array.isArray(directed) ? 430 : directed ? 365 : 300;
  return 4000 + perNode * nodes + 430 * edges;
}
