import type { Attributes } from 'graphology-types';
import { isAttributes } from '../../graphology/values.js';
import { checkAttributeNames } from '../fitting.js';
import { ValueReader } from '../json/value-reader.js';
import type { Line } from './rows.js';
import { isNumeric, numberReader } from './weights.js';

/** NetworkX ends each line with a dictionary of attributes, unless it is told not to. */
export function splitDictionary(line: Line): [Line, Attributes?] {
  const match =
    line.text.includes('{') && /\}\s*$/.test(line.text) && /[ \t,;|]\{(?=\s*['"}])/.exec(line.text);
  // What we write has such text only within quotes.
  if (!match || line.text.slice(0, match.index).split('"').length % 2 === 0) return [line];
  const reader = new ValueReader(line.text, match.index + 1, line.number);
  const attributes = reader.value();
  if (!isAttributes(attributes) || reader.peek() !== undefined)
    throw reader.unexpected('the end of a dictionary of attributes');
  checkAttributeNames(Object.keys(attributes), line.number);
  return [{ ...line, text: line.text.slice(0, match.index) }, attributes];
}

/** Gephi's column `Type` says of each edge whether it is an arc. */
export function directionsIn(name: string, cells: readonly (string | undefined)[]): boolean[] | undefined {
  const isGephis =
    /^type$/i.test(name) &&
    cells.length > 0 &&
    cells.every((cell) => /^((un)?directed|mutual)$/i.test(cell ?? ''));
  return isGephis ? cells.map((cell) => /^directed$/i.test(cell ?? '')) : undefined;
}

/** Adds a column to the attributes of the edges. A weight is a number. So is another attribute, if all of its column is. */
export function addColumn(
  attributes: Attributes[],
  name: string,
  cells: readonly (string | undefined)[],
  lines: ArrayLike<number>,
): void {
  const read = name === 'weight' || cells.every(isNumeric) ? numberReader(cells) : String;
  cells.forEach((cell, edge) => ((attributes[edge] ??= {})[name] = read(cell as string, lines[edge])));
}
