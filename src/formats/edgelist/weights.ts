import { show } from '../../input/wording.js';
import { FormatError } from '../format-error.js';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** A mark before three digits is a decimal mark in some countries, and groups thousands in others. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPECIAL = new Map([
  ['infinity', Infinity],
  ['inf', Infinity],
  ['-infinity', -Infinity],
  ['-inf', -Infinity],
  ['nan', NaN],
]);

/** Whether a field is a number, with either decimal mark. */
export function isNumeric(field: string | undefined): boolean {
  return field !== undefined && DECIMAL.test(field.replace(',', '.').replace('−', '-'));
}

/** Reads the numbers of one column. Its decimal mark is a point, unless some number shows it to be a comma. */
export function numberReader(
  column: readonly (string | undefined)[],
): (field: string, line: number) => number {
  const comma = column.find((field) => field?.includes(',') && isNumeric(field) && !THOUSANDS.test(field));
  return (field, line) => {
    const special = SPECIAL.get(field.toLowerCase());
    if (special !== undefined) return special;
    if (!isNumeric(field)) {
      throw new FormatError(`the weight ${show(field)} is not a number. Write it like 1234.5.`, line);
    }
    if (comma === undefined && field.includes(',')) {
      const readings = `${field.replace(',', '')} or ${field.replace(',', '.')}`;
      throw new FormatError(`${show(field)} could be ${readings}. Write the one that you mean.`, line);
    }
    if (comma !== undefined && field.includes('.')) {
      throw new FormatError(
        `${show(field)} has a point, but ${show(comma)} has a decimal comma. Use one mark.`,
        line,
      );
    }
    return Number(field.replace(',', '.').replace('−', '-'));
  };
}

/** The attributes of edges that have this column of weights. */
export function weightAttributes(
  column: readonly (string | undefined)[],
  lines: ArrayLike<number>,
): ({ weight: number } | undefined)[] {
  const read = numberReader(column);
  return column.map((field, edge) =>
    field === undefined ? undefined : { weight: read(field, lines[edge]) },
  );
}

/** The number that a field spells with a decimal point, if it spells one. */
export function numberIn(field: string): number | undefined {
  return DECIMAL.test(field) ? Number(field) : SPECIAL.get(field.toLowerCase().replace(/^\+/, ''));
}
