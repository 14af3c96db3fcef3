import { show } from '../../input/wording.js';
import type { FlowProblem } from '../cut-problem.js';
import {
  dartsByPair,
  type EdgeName,
  edgesByKey,
  Fault,
  isBuiltIn,
  isForward,
  itemsOf,
  type Key,
  keyOf,
  type List,
  nodeOf,
  showCount,
  showEdge,
} from './answers.js';

type ByKey<Value> = ReadonlyMap<Key, Value> | Readonly<Record<string, Value>>;

export type Flows = ByKey<number> | ByKey<ByKey<number>> | ArrayLike<number> | List<readonly EdgeName[]>;

type Entry = [name: unknown, amount: unknown];

/** Tells `{ flows }` from flows by edge or by node, where one has the key 'flows'. */
export function hasFlows(
  problem: FlowProblem,
  answer: unknown,
): answer is { value?: unknown; flows: unknown } {
  if (!isBuiltIn(answer, 'Object') || !Object.hasOwn(answer as object, 'flows')) return false;
  const { value, flows } = answer as Record<string, unknown>;
  if (typeof flows === 'number') return false;
  if (typeof value === 'number' || !problem.nodeNamed.has('flows')) return true;
  return !entriesByKey(flows)?.every(
    ([to, amount]) => nodeOf(problem, to) !== undefined && typeof amount === 'number',
  );
}

/** What each dart carries, which is never negative. */
export function readFlows(problem: FlowProblem, answer: unknown): number[] {
  const entries = entriesOf(problem, answer).map(([name, amount]): [unknown, number] => {
    if (typeof amount === 'number' && !Number.isNaN(amount)) return [name, amount];
    throw new Fault(`The flow on ${show(name)} must be a number, but is ${show(amount)}.`);
  });
  const edgeNamed = edgesByKey(problem);
  const dartsOf = dartsByPair(
    problem,
    entries.map(([name]) => name).filter((name) => Array.isArray(name)),
    false,
  );
  const carried = new Array<number>(problem.ends.length).fill(0);
  const named = new Set<number>();
  const totals = new Map<number[], [along: number, against: number]>();
  for (const [name, amount] of entries) {
    const side = amount < 0 ? 1 : 0;
    if (Array.isArray(name)) {
      const total = totals.get(dartsOf(name)) ?? [0, 0];
      total[side] += Math.abs(amount);
      totals.set(dartsOf(name), total);
      continue;
    }
    const edge = edgeNamed(name);
    if (named.has(edge)) throw new Fault(`The flows have ${showEdge(problem, edge)} twice.`);
    named.add(edge);
    carried[2 * edge + side] = Math.abs(amount);
  }
  const { ends } = problem;
  for (const [fitting, [along, against]] of totals) {
    // Both darts of a loop fit its pair, but it has its capacity only once.
    const darts = fitting.filter((dart) => dart % 2 === 0 || ends[dart] !== ends[dart ^ 1]);
    const forward = darts.filter((dart) => isForward(problem, dart));
    const usable = forward.length > 0 ? forward : darts;
    spread(problem, carried, usable, along);
    spread(
      problem,
      carried,
      usable.map((dart) => dart ^ 1),
      against,
    );
  }
  return carried;
}

/** Fills parallel darts one by one, arcs first. What fits nowhere goes on the last, where it is a fault. */
function spread(problem: FlowProblem, carried: number[], darts: number[], amount: number): void {
  const { weights, isDirected } = problem;
  const usable = darts.filter((dart) => isForward(problem, dart));
  usable.sort((a, b) => isDirected[b >> 1] - isDirected[a >> 1]);
  for (const dart of usable) {
    const room = weights[dart >> 1] - carried[dart];
    const part = room < amount ? Math.max(room, 0) : amount;
    carried[dart] += part;
    if (part === amount) return;
    amount -= part;
  }
  carried[usable.at(-1) ?? darts[0]] += amount;
}

function entriesOf({ edgeKeys }: FlowProblem, answer: unknown): Entry[] {
  const byKey = entriesByKey(answer);
  if (byKey) {
    const entries = byKey.flatMap(
      ([key, value]): Entry[] =>
        entriesByKey(value)?.map(([to, amount]) => [[key, to], amount]) ?? [[key, value]],
    );
    return withoutMirrors(entries);
  }
  const items = itemsOf(answer);
  if (!items) throw new Fault(`The flows must be a Map, a plain object or a list, but are ${show(answer)}.`);
  if (items.length > 0 && !items.some(Array.isArray)) {
    if (items.length === edgeKeys.length) return items.map((amount, edge) => [edgeKeys[edge], amount]);
    throw new Fault(
      `The list has ${showCount(items.length, 'flow')} for ${showCount(edgeKeys.length, 'edge')}.`,
    );
  }
  return items.map((item) => {
    if (Array.isArray(item) && item.length === 2) return [item[0], item[1]];
    if (Array.isArray(item) && item.length === 3) return [item.slice(0, 2), item[2]];
    throw new Fault(`Each flow must be [edge, flow] or [from, to, flow], but one is ${show(item)}.`);
  });
}

/** A table by node may list a flow twice, as textbooks do: x from u to v, and −x from v to u. */
function withoutMirrors(entries: Entry[]): Entry[] {
  const idOf = (pair: unknown[]): string => JSON.stringify(pair.map(keyOf));
  const amounts = new Map(entries.map(([name, amount]) => [Array.isArray(name) && idOf(name), amount]));
  const isMirror = ([name, amount]: Entry): boolean =>
    Array.isArray(name) &&
    typeof amount === 'number' &&
    amount < 0 &&
    amounts.get(idOf([name[1], name[0]])) === -amount;
  return entries.filter((entry) => !isMirror(entry));
}

function entriesByKey(value: unknown): Entry[] | undefined {
  if (isBuiltIn(value, 'Map')) return [...(value as Map<unknown, unknown>)];
  return isBuiltIn(value, 'Object') ? Object.entries(value as object) : undefined;
}
