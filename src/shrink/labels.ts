import type { Key, Label } from './specimen.js';

const { abs, round, trunc } = Math;

// Labels that shrink by themselves, without an arbitrary of the user's.

export function fixedLabel<Value>(value: Value): Label<Value> {
  return { value, shrinks: () => [] };
}

const PLAIN_KEY: Key = fixedLabel(undefined);

/** A key that shrinks to a plain one. */
export function optionalKey(value: string | undefined): Key {
  return value === undefined ? PLAIN_KEY : { value, shrinks: () => [PLAIN_KEY] };
}

/** Distinct keys. A plain or repeated one is `plainKeyOf` its place, or of the next number that is free. */
export function textsOf(keys: readonly Key[], plainKeyOf: (place: number) => string = String): string[] {
  const owners = new Map<string | undefined, number>();
  keys.forEach(({ value }, place) => owners.set(value, owners.get(value) ?? place));
  let spare = keys.length;
  return keys.map(({ value }, place) => {
    if (value !== undefined && owners.get(value) === place) return value;
    let text = plainKeyOf(place);
    while (owners.has(text)) text = plainKeyOf(spare++);
    return text;
  });
}

/** The numbers that an integer stands for, and the integer that they shrink toward. */
export interface Scale {
  readonly target: number;
  valueAt(integer: number): number;
}

/** Shrinks by bisection. `passed` is the nearest integer toward the target at which the property held. */
export class IntegerLabel implements Label<number> {
  readonly value: number;

  constructor(
    private readonly scale: Scale,
    private readonly integer: number,
    private readonly passed?: number,
  ) {
    this.value = scale.valueAt(integer);
  }

  *shrinks(): Iterable<Label<number>> {
    const { scale, integer } = this;
    if (integer === scale.target) return;
    let { passed } = this;
    // When the bisection is over it starts again, since the rest of the graph may have changed.
    if (passed === undefined || abs(integer - passed) === 1) {
      yield new IntegerLabel(scale, scale.target);
      passed = scale.target;
    }
    for (let gap = trunc((integer - passed) / 2); gap !== 0; gap = trunc(gap / 2)) {
      if (integer - gap === integer) return;
      yield new IntegerLabel(scale, integer - gap, passed);
      passed = integer - gap;
    }
  }
}

const INTEGERS: Scale = { target: 0, valueAt: (integer) => integer };
/** A fraction is tried with up to this many decimals. */
const MOST_DECIMALS = 6;

/** Any number. It shrinks toward 0, and to as few decimals as it can. */
export function numberLabel(value: number): Label<number> {
  if (Number.isInteger(value)) return new IntegerLabel(INTEGERS, value);
  return {
    value,
    *shrinks() {
      if (!Number.isFinite(value)) return yield* [0, 1].map(numberLabel);
      yield* [...new Set([0, trunc(value) + 0, round(value + Math.sign(value) / 2) + 0])].map(numberLabel);
      for (let decimals = 1, unit = 10; decimals <= MOST_DECIMALS; decimals++, unit *= 10) {
        const scale: Scale = { target: 0, valueAt: (integer) => integer / unit };
        const label = new IntegerLabel(scale, round(value * unit));
        if (label.value === value) return yield* label.shrinks();
        yield label;
      }
    },
  };
}

/** Numbers are sought this deep inside an attribute. */
const DEEPEST = 3;

function labelOfData(value: unknown, depth: number): Label {
  if (typeof value === 'number') return numberLabel(value);
  if (depth === DEEPEST || typeof value !== 'object' || value === null) return fixedLabel(value);
  const prototype = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? new EntriesLabel(value, entryLabelsOf(value, depth + 1), () => false) : fixedLabel(value);
}

type Entry = readonly [name: string, label: Label];

function entryLabelsOf(value: object, depth: number): Entry[] {
  return Object.entries(value).map(([name, item]) => [name, labelOfData(item, depth)]);
}

/** An object or an array that loses the entries that it may lose, and whose other entries shrink. */
class EntriesLabel implements Label<object> {
  constructor(
    readonly value: object,
    private readonly entries: readonly Entry[],
    private readonly mayLose: (name: string) => boolean,
  ) {}

  *shrinks(): Iterable<Label<object>> {
    const { entries, mayLose } = this;
    const optional = entries.filter(([name]) => mayLose(name));
    if (optional.length > 1) yield this.with(entries.filter(([name]) => !mayLose(name)));
    for (const lost of optional) yield this.with(entries.filter((entry) => entry !== lost));
    for (const [place, [name, label]] of entries.entries()) {
      for (const simpler of label.shrinks()) yield this.with(entries.with(place, [name, simpler]));
    }
  }

  private with(entries: readonly Entry[]): EntriesLabel {
    const items = Object.fromEntries(entries.map(([name, { value }]) => [name, value]));
    const value = Array.isArray(this.value) ? Object.assign(this.value.slice(), items) : items;
    return new EntriesLabel(value, entries, this.mayLose);
  }
}

/** Attributes that are dropped, but for those named in `kept`, and whose numbers shrink toward 0. */
export function attributesLabel(value: object, kept: readonly string[]): Label<object> {
  const mayLose = (name: string): boolean => !kept.includes(name);
  return { value, shrinks: () => new EntriesLabel(value, entryLabelsOf(value, 0), mayLose).shrinks() };
}
