import { firstRepeatIn } from '../../algorithms/lists.js';
import { namesCounter, namesQuantity } from './column-names.js';
import type { Row } from './rows.js';
import { isNumeric } from './weights.js';

type Fields = Row['fields'];

/** Whether the first column counts the rows, as `0`, `1`, … or `e7`, `e8`, … do. */
export function isRunning(rows: readonly Fields[]): boolean {
  const [, prefix, first] = /^(\D*)(\d+)$/.exec(rows[0]?.[0] ?? '') ?? [];
  return rows.length > 2 && rows.every(([name], row) => name === `${prefix}${Number(first) + row}`);
}

/** Whether the second and third columns would be the edges of a simple graph. */
export function arePairsAfterFirst(rows: readonly Fields[], needsCycle: boolean): boolean {
  const pairs = rows.map(([, source, target]) => [source, target]);
  const isSimple =
    pairs.every(([source, target]) => source !== target && /^\d+$/.test(target ?? '')) &&
    firstRepeatIn(pairs.map(String)) < 0;
  return isSimple && (!needsCycle || new Set(pairs.flat()).size < rows.length);
}

/** The share of their values that two columns have in common. */
function overlapOf(rows: readonly Fields[], one: number, other: number): number {
  const [first, second] = [one, other].map((column) => new Set(rows.map((fields) => fields[column])));
  const common = [...first].filter((value) => second.has(value)).length;
  return common / (first.size + second.size - common);
}

/**
 * Whether the second and third columns look more like the ends than the first two do, as under `t i j`.
 * The first then holds dates, or numbers of the rows, or numbers that the others are far from.
 */
export function standsBeforeEnds(rows: readonly Fields[]): boolean {
  const arePairs = rows.every(
    ([, source, target]) => source !== target && /^\d+ \d+$/.test(`${source} ${target}`),
  );
  if (rows.length < 4 || !arePairs) return false;
  if (rows.every(([first]) => /^\d+([.)]$|[-/.]\d+[-/.]\d)/.test(first ?? ''))) return true;
  if (!rows.every(([first]) => isNumeric(first))) return false;
  const highest = Math.max(...rows.flatMap(([, source, target]) => [Number(source), Number(target)]));
  const hasOneWeight = rows.every(([, , third]) => third === rows[0][2]);
  if (!hasOneWeight && rows.every(([first]) => Number(first) > 20 * highest)) return true;
  return overlapOf(rows, 0, 1) === 0 && overlapOf(rows, 1, 2) >= 0.3;
}

/**
 * The two columns that hold nodes, under names that do not say so. Columns are ruled out by their names,
 * and then by their values. Undefined if that does not leave two.
 */
export function endsByElimination(names: Fields, rows: readonly Fields[]): [number, number] | undefined {
  const isText = (column: number): boolean => !rows.some((fields) => isNumeric(fields[column]));
  const sieves: ((column: number) => boolean)[] = [
    (column) => !namesCounter(names[column]),
    (column) =>
      rows.every((fields) => fields[column] !== undefined && !/^-?\d*[.,]\d*[1-9]/.test(fields[column])),
  ];
  let columns = names.flatMap((name, column) => (name && !namesQuantity(name) ? column : []));
  for (const sieve of sieves) if (columns.length > 2) columns = columns.filter(sieve);
  if (columns.filter(isText).length === 2) columns = columns.filter(isText);
  const [source, target, ...others] = columns;
  // Beside an id or a name, coordinates make a table of nodes.
  const isPosition = /^(x y|lat\w* lo?n\w*|lo?n\w* lat\w*)$/i.test(`${names[source]} ${names[target]}`);
  if (target === undefined || (isPosition && names.filter(Boolean).length > 2 && !names.some(namesQuantity)))
    return undefined;
  if (rows.length > 1 && rows.every((fields) => fields[source] === fields[target])) return undefined;
  // Beside an id, a name and a number may as well describe a node.
  if (others.length === 0)
    return isText(source) === isText(target) || !names.some((name) => name && namesCounter(name))
      ? [source, target]
      : undefined;
  const overlap = overlapOf(rows, source, target);
  const isClear = others.every(
    (other) => 2 * Math.max(overlapOf(rows, source, other), overlapOf(rows, target, other)) < overlap,
  );
  return overlap >= 0.3 && isClear ? [source, target] : undefined;
}
