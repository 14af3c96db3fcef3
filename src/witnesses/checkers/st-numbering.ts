import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { checkOptions } from '../../input/options.js';
import { show } from '../../input/wording.js';
import { readTerminals, type TerminalOptions, terminalOptions } from '../question.js';
import {
  dartsByNode,
  Fault,
  firstFault,
  itemsOf,
  type Key,
  type List,
  readNodes,
  showNode,
  valuesByNode,
} from './answers.js';

/**
 * The nodes in order, or a `Map` or plain object that gives each a different number.
 *
 * @example
 * const numbers: StNumbering = { 0: 1, 1: 2 };
 * checkStNumbering(graphOf(2, [[0, 1]]), numbers, { source: 0, sink: 1 }); // undefined
 */
export type StNumbering = List<Key> | ReadonlyMap<Key, number> | Readonly<Record<string, number>>;

/**
 * Returns undefined if `order` starts at `source`, ends at `sink`, and gives every other node an earlier
 * and a later neighbor. Otherwise it returns a sentence on the first fault. It ignores direction, and
 * needs no edge between the two terminals. Takes n log n time.
 *
 * @example
 * checkStNumbering(graphOf(3, [[0, 1], [1, 2], [2, 0]]), [0, 2, 1], { source: 0, sink: 1 }); // undefined
 */
export function checkStNumbering(
  graph: AnyGraph,
  order: StNumbering,
  options: TerminalOptions,
): string | undefined {
  return firstFault('checkStNumbering', graph, (keyed) => {
    checkOptions(options, terminalOptions(keyed));
    const [source, sink] = readTerminals(keyed, options);
    const nodes = itemsOf(order) ? readOrder(keyed, order) : sortByNumber(keyed, order);
    const [first, last] = [nodes[0], nodes[nodes.length - 1]];
    if (first !== source)
      throw new Fault(`The order starts at ${showNode(keyed, first)}, not at the source.`);
    if (last !== sink) throw new Fault(`The order ends at ${showNode(keyed, last)}, not at the sink.`);

    const places = new Int32Array(keyed.order);
    nodes.forEach((node, place) => (places[node] = place));
    const darts = dartsByNode(keyed);
    for (const node of nodes.slice(1, -1)) {
      const steps = darts[node].map((dart) => Math.sign(places[keyed.ends[dart ^ 1]] - places[node]));
      if (steps.includes(-1) && steps.includes(1)) continue;
      throw new Fault(
        `No neighbor of ${showNode(keyed, node)} comes ${steps.includes(-1) ? 'after' : 'before'} it.`,
      );
    }
  });
}

function readOrder(graph: KeyedGraph, answer: unknown): number[] {
  const nodes = readNodes(graph, answer, 'order');
  const missing = graph.nodeKeys.findIndex((_, node) => !nodes.has(node));
  if (missing >= 0) throw new Fault(`The order lacks ${showNode(graph, missing)}.`);
  return [...nodes];
}

function sortByNumber(graph: KeyedGraph, answer: unknown): number[] {
  const owners = new Map<number, number>();
  valuesByNode(graph, answer, 'numbering').forEach((number, node) => {
    if (typeof number !== 'number' || !Number.isFinite(number)) {
      throw new Fault(
        `The number of ${showNode(graph, node)} must be a finite number, but is ${show(number)}.`,
      );
    }
    const other = owners.get(number);
    if (other !== undefined) {
      throw new Fault(
        `Both ${showNode(graph, other)} and ${showNode(graph, node)} have the number ${number}.`,
      );
    }
    owners.set(number, node);
  });
  return [...owners].sort(([a], [b]) => a - b).map(([, node]) => node);
}
