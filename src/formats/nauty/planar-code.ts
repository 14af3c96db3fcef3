import type { EdgeList } from '../../algorithms/edge-list.js';
import { type Incidence, incidenceOf } from '../../algorithms/incidence.js';
import { IntStack } from '../../algorithms/int-stack.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import { isSimple } from '../../algorithms/simple-graph.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { listedDarts, planeRotation } from '../../graphology/own-embedding.js';
import { checkSize, FormatError } from '../format-error.js';

// planar_code (Brinkmann and McKay, plantri) is the node count, then each node's neighbors clockwise,
// numbered from 1 and ended by 0. Numbers take one byte; a count of 0 announces two, and another four.

export const PLANAR_CODE_HEADER = '>>planar_code<<';

export function planarCodeHeaderAt(bytes: Uint8Array, place: number): string | undefined {
  return /^>>planar_code( le| be)?<</.exec(String.fromCharCode(...bytes.subarray(place, place + 18)))?.[0];
}

/** One graph without the header. Wide numbers are big-endian, as nauty writes them. */
export function writePlanarCode(data: GraphData): Uint8Array {
  const { order, ends } = data;
  if (order === 0) throw new FormatError('planar_code cannot hold a graph without nodes. Use sparse6.');
  const { start, darts } = clockwiseDarts(data);
  const width = order <= 0xff ? 1 : order <= 0xffff ? 2 : 4;
  const bytes = new Uint8Array(width - 1 + width * (1 + order + ends.length));
  let place = width - 1;
  const write = (value: number): void => {
    for (let shift = 8 * (width - 1); shift >= 0; shift -= 8) bytes[place++] = value >> shift;
  };
  write(order);
  // Of parallel edges to its lowest neighbor, a node lists first the one that the neighbor lists first.
  const firstBack = new Int32Array(order).fill(-1);
  for (let node = 0; node < order; node++) {
    const own = darts.subarray(start[node], start[node + 1]);
    const back = firstBack[node];
    const isInOrder = back < 0 || own.find((dart) => ends[dart ^ 1] === ends[back ^ 1]) === back;
    const offset = isInOrder ? 0 : own.indexOf(back);
    for (let slot = 0; slot < own.length; slot++) {
      const reverse = own[(offset + slot) % own.length] ^ 1;
      if (firstBack[ends[reverse]] < 0) firstBack[ends[reverse]] = reverse;
      write(ends[reverse] + 1);
    }
    write(0);
  }
  return bytes;
}

function clockwiseDarts(data: GraphData): Incidence {
  const listed = listedDarts(data);
  if (listed && planeRotation(data, listed)) return listed;
  const rotation = embed(data);
  if (!rotation) throw new FormatError('planar_code cannot hold a graph that is not planar. Use sparse6.');
  if (data.attributes?.embedding !== undefined) {
    // Lists of neighbors, as `parse` gives them, do not say how loops and parallel edges pair up.
    if (listed?.by === 'neighbor' && !isSimple(data)) return listed;
    throw new FormatError(
      "the attribute 'embedding' is not a planar embedding of this graph. Remove it to have one computed.",
    );
  }
  const { start, darts } = incidenceOf(data);
  for (let node = 0; node < data.order; node++) {
    for (let slot = start[node] + 1; slot < start[node + 1]; slot++) darts[slot] = rotation[darts[slot - 1]];
  }
  return { start, darts };
}

/** Each graph gets the file's lists as its attribute `embedding`. */
export function* readPlanarCode(bytes: Uint8Array): Generator<GraphData> {
  let header = PLANAR_CODE_HEADER;
  for (let place = 0; place < bytes.length;) {
    // No graph starts like a header, so files can be joined end to end.
    const next = planarCodeHeaderAt(bytes, place);
    if (next !== undefined) {
      header = next;
      place += next.length;
      continue;
    }
    let lists: Lists;
    try {
      lists = readLists(bytes, place, header.includes(' le'));
    } catch (error) {
      // Some programs write in their machine's byte order, and do not say so.
      if (header !== PLANAR_CODE_HEADER) throw error;
      try {
        lists = readLists(bytes, place, true);
      } catch {
        throw error;
      }
    }
    place = lists.end;
    yield lists.graph;
  }
}

interface Lists {
  readonly graph: GraphData;
  readonly end: number;
}

function readLists(bytes: Uint8Array, start: number, isLittleEndian: boolean): Lists {
  const subject = `the planar_code at byte ${start}`;
  let [place, width] = [start, 1];
  const read = (): number => {
    if (place + width > bytes.length) throw new FormatError(`${subject} is cut short.`);
    let value = 0;
    for (let byte = 0; byte < width; byte++) {
      value = 256 * value + bytes[place + (isLittleEndian ? width - 1 - byte : byte)];
    }
    place += width;
    return value;
  };
  let order = read();
  for (; order === 0 && width < 4; order = read()) width *= 2;
  checkSize(`${subject} declares`, order, 0);

  const [upward, downward] = [new IntStack(), new IntStack()];
  const embedding: Record<string, string[]> = {};
  for (let node = 0; node < order; node++) {
    const list: string[] = (embedding[node] = []);
    let isLoopOpen = false;
    for (let neighbor = read() - 1; neighbor >= 0; neighbor = read() - 1) {
      if (neighbor >= order)
        throw new FormatError(`${subject} has ${order} nodes, but names node ${neighbor + 1}.`);
      list.push(`${neighbor}`);
      if (neighbor === node) isLoopOpen = !isLoopOpen;
      if (neighbor > node || (neighbor === node && isLoopOpen)) upward.pushPair(node, neighbor);
      else downward.pushPair(neighbor, node);
      checkSize(`${subject} has`, order, Math.max(upward.length, downward.length) / 2);
    }
  }
  const graph = { order, ends: upward.toArray(), attributes: { embedding } };
  const lone = unmatchedPair(graph, { order, ends: downward.toArray() });
  if (lone) throw new FormatError(`${subject} lists an edge of nodes ${lone.join(' and ')} at one end only.`);
  return { graph, end: place };
}

/** The ends, from 1, of an edge that one graph has more often than the other. */
function unmatchedPair(one: EdgeList, other: EdgeList): number[] | undefined {
  const { order } = one;
  const [first, second] = [one, other].map(({ ends }) =>
    new Float64Array(ends.length / 2).map((_, edge) => ends[2 * edge] * order + ends[2 * edge + 1]).sort(),
  );
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    if (first[index] === second[index]) continue;
    const pair = Math.min(first[index] ?? Infinity, second[index] ?? Infinity);
    return [Math.floor(pair / order) + 1, (pair % order) + 1];
  }
  return undefined;
}
