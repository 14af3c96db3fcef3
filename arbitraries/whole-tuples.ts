/*
 * Our graphs are cloneable, so that a property may change them. When fast-check 4.10 to 5.0 clones a
 * tuple or a record, it drops the items after the last cloneable one: under `.filter`, or while
 * another argument shrinks, fc.tuple(planarGraph(), fc.nat()) loses its number. Nothing inside an item
 * can prevent that, so this puts the lost items back, in just the versions that lose them.
 */
import * as fc from 'fast-check';
import { Random } from '../src/random/random.js';
import { fastCheckRandom } from './fast-check-random.js';

type Items = unknown[] & fc.WithCloneMethod<unknown[]>;
type TupleValue = fc.Value<unknown[]>;

/** A stream up to fast-check 4, and an iterator from 5. */
interface TupleValues {
  map(change: (value: TupleValue) => TupleValue): TupleValues;
}

interface TupleMethods {
  generate(...parameters: unknown[]): TupleValue;
  shrink(...parameters: unknown[]): TupleValues;
}

let isChecked = false;

export function keepTuplesWhole(): void {
  if (isChecked) return;
  isChecked = true;
  const probe = fc.tuple(fc.constant({ [fc.cloneMethod]: () => ({}) }), fc.constant(0));
  const { value } = probe.generate(fastCheckRandom(new Random('probe')), undefined);
  if (fc.cloneIfNeeded(value).length === 2) return;

  const methods: TupleMethods = Object.getPrototypeOf(probe);
  const { generate, shrink } = methods;
  methods.generate = function (...parameters) {
    return whole(generate.apply(this, parameters));
  };
  methods.shrink = function (...parameters) {
    return shrink.apply(this, parameters).map(whole);
  };
}

function whole(value: TupleValue): TupleValue {
  if (!value.hasToBeCloned) return value;
  const items = value.value_ as Items;
  const completed = (head: unknown[]): unknown[] =>
    Object.defineProperty([...head, ...items.slice(head.length)], fc.cloneMethod, {
      value: () => completed(items[fc.cloneMethod]()),
    });
  return new fc.Value(completed(items), value.context);
}
