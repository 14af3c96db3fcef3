import { ConstraintError } from '../../input/constraint-error.js';
import { checkOptions, type Option } from '../../input/options.js';
import { option, sentences, words } from '../../input/phrase.js';
import type { Steps } from '../../samplers/dress/planted-cut.js';
import { IntegerLabel, type Scale } from '../../shrink/labels.js';
import type { Label } from '../../shrink/specimen.js';

const { abs, floor, max, min, round } = Math;

/** The weights `min`, `min + step`, … up to `max`. */
export interface WeightRange {
  /** It may be negative. */
  min: number;
  max: number;
  /**
   * `0.1` gives one decimal.
   * @defaultValue 1
   */
  step?: number;
}

const DEFAULT_RANGE: WeightRange = { min: 1, max: 20 };
const MOST_DECIMALS = 15;

const finite: Option = { expected: 'a finite number', accepts: Number.isFinite };
const rangeOptions = {
  min: finite,
  max: finite,
  step: {
    expected: 'a number above 0',
    accepts: (value: unknown) => finite.accepts(value) && (value as number) > 0,
  },
};

export const weightsOption: Option = {
  expected: 'true, false or a range such as { min: 1, max: 9 }',
  accepts: (value) =>
    typeof value === 'boolean' || (typeof value === 'object' && value !== null && !Array.isArray(value)),
  text: {
    expected: 'a range such as 1..9, or with a step 0..1:0.1',
    read(text) {
      const [, ...numbers] = /^(-?\d+(?:\.\d+)?)\.\.(-?\d+(?:\.\d+)?)(?::(\d+(?:\.\d+)?))?$/.exec(text) ?? [];
      const [least, most, step = '1'] = numbers;
      return least === undefined ? undefined : { min: Number(least), max: Number(most), step: Number(step) };
    },
  },
};

/** The allowed weights, numbered from the least. They are counted in decimals, so that 0.1 + 0.2 is 0.3. */
export class WeightScale implements Steps, Scale {
  readonly last: number;
  readonly simplest: number;
  readonly offset: number;
  /** The power of ten that makes the least weight and the step whole, and those two times it. */
  private readonly unit: number;
  private readonly least: number;
  private readonly step: number;

  constructor(given: true | WeightRange) {
    const range = given === true ? DEFAULT_RANGE : checked(given);
    const { step = 1 } = range;
    this.unit = unitFor(range.min, step);
    this.least = round(range.min * this.unit);
    this.step = round(step * this.unit);
    const most = range.max * this.unit;
    if (max(abs(this.least), abs(most), most - this.least) > Number.MAX_SAFE_INTEGER) {
      throw new ConstraintError(
        sentences(
          words`${option('weights')} from ${range.min} to ${range.max} in steps of ${step} have more digits than a number holds.`,
          'Use a smaller range, or a larger step.',
        ),
      );
    }
    const last = round((most - this.least) / this.step);
    this.last = this.valueAt(last) > range.max ? last - 1 : last;
    this.offset = this.least / this.step;
    this.simplest = max(0, min(this.last, floor(0.5 - this.offset)));
  }

  get target(): number {
    return this.simplest;
  }

  valueAt(number: number): number {
    return (this.least + number * this.step) / this.unit;
  }

  /** Equal weights share a label. */
  labelsAt(numbers: readonly number[]): Label<number>[] {
    const labels = new Map<number, Label<number>>();
    return numbers.map((number) => {
      if (!labels.has(number)) labels.set(number, new IntegerLabel(this, number));
      return labels.get(number) as Label<number>;
    });
  }

  /** The number of an allowed weight. */
  numberOf(weight: unknown): number | undefined {
    if (typeof weight !== 'number') return undefined;
    const number = round((weight * this.unit - this.least) / this.step) + 0;
    return number >= 0 && number <= this.last && this.valueAt(number) === weight ? number : undefined;
  }
}

function checked(range: WeightRange): WeightRange {
  try {
    checkOptions(range, rangeOptions);
  } catch (error) {
    throw new ConstraintError(`in weights, ${(error as Error).message}`);
  }
  if (range.min === undefined || range.max === undefined) {
    throw new ConstraintError('weights needs both a min and a max, such as 1 and 9.');
  }
  if (range.min > range.max) {
    throw new ConstraintError(
      words`${option('weights')} from ${range.min} to ${range.max} is an empty range. Put the lower first.`,
    );
  }
  return range;
}

function unitFor(...numbers: number[]): number {
  for (let decimals = 0, unit = 1; decimals <= MOST_DECIMALS; decimals++, unit *= 10) {
    if (numbers.every((number) => round(number * unit) / unit === number)) return unit;
  }
  throw new ConstraintError(
    words`${option('weights')} must start at, and step by, numbers with at most ${MOST_DECIMALS} decimals, such as 0.25.`,
  );
}
