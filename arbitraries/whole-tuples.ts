/*
 * When fast-check 4.9 to 5.0 clones a tuple, it drops the items after the last cloneable one: under
 * `.filter`, or while another argument shrinks, fc.tuple(planarGraph(), fc.nat()) loses its number.
 * Records and `fc.gen` are built on the same code. Nothing inside an item can prevent the loss, so this
 * wraps fast-check's methods to undo it. Where no item is lost, the wrappers change no value.
 *
 * Every property holds its arbitraries in a tuple. So from our own copy's tuples we also reach, and
 * mend, those of any other copy that are part of the same property.
 */
import * as fc from 'fast-check';

const { defineProperty, entries, getPrototypeOf } = Object;
const { isArray } = Array;

type Items = unknown[] & fc.WithCloneMethod<unknown[]>;
type TupleValue = fc.Value<unknown[]>;

/** A stream up to fast-check 4, and an iterator from 5. */
interface TupleValues {
  map(change: (value: TupleValue) => TupleValue): TupleValues;
}

interface Methods {
  generate(...parameters: unknown[]): TupleValue;
  shrink(value: unknown, context: unknown): TupleValues;
}

/** The arbitraries that have been visited, and the prototypes that have been mended. */
const seen = new WeakSet<object>();

/** The fields in which `.chain` and `fc.gen` keep a function that makes arbitraries during a run. */
const FACTORIES = ['chainer', 'arbitraryCache'];

/** Mends our own copy of fast-check, and the copies that made the arbitraries among the `constraints`. */
export function keepTuplesWhole(constraints: object): void {
  mendOnce(fc.tuple(), mendTuples);
  mendOnce(fc.gen(), mendGen);
  Object.values(constraints).forEach(visit);
}

function mendOnce(arbitrary: object, mend: (methods: Methods) => void): void {
  const methods = getPrototypeOf(arbitrary);
  if (seen.has(methods)) return;
  seen.add(methods);
  mend(methods);
}

function isArbitrary(value: unknown): value is object {
  return typeof (value as Partial<Methods> | null | undefined)?.generate === 'function';
}

/** Mends the copy of fast-check behind each tuple in an arbitrary, and returns the arbitrary. */
function visit(root: unknown): unknown {
  const pending = [root];
  while (pending.length > 0) {
    const arbitrary = pending.pop();
    if (!isArbitrary(arbitrary) || seen.has(arbitrary)) continue;
    seen.add(arbitrary);
    if (arbitrary.constructor?.name === 'TupleArbitrary') mendOnce(arbitrary, mendTuples);
    if (arbitrary.constructor?.name === 'GeneratorArbitrary') mendOnce(arbitrary, mendGen);
    for (const [name, field] of entries(arbitrary)) {
      if (FACTORIES.includes(name) && typeof field === 'function') {
        Reflect.set(arbitrary, name, function (this: unknown, ...parameters: unknown[]) {
          return visit(field.apply(this, parameters));
        });
      } else if (name === 'arbs' && isArray(field)) {
        for (const item of field) pending.push(item);
      } else if (name === 'warbs' && isArray(field)) {
        // The weighted choices of `fc.oneof` and `fc.option`.
        for (const choice of field) pending.push(choice?.arbitrary);
      } else pending.push(field);
    }
  }
  return root;
}

function mendTuples(methods: Methods): void {
  const { generate, shrink } = methods;
  methods.generate = function (...parameters) {
    if (!seen.has(this)) visit(this);
    return whole(generate.apply(this, parameters));
  };
  methods.shrink = function (value, context) {
    return shrink.call(this, value, context).map(whole);
  };
}

function whole(value: TupleValue): TupleValue {
  if (!value.hasToBeCloned) return value;
  const items = value.value_ as Items;
  const completed = (head: unknown[]): unknown[] =>
    defineProperty([...head, ...items.slice(head.length)], fc.cloneMethod, {
      value: () => completed(items[fc.cloneMethod]()),
    });
  return new fc.Value(completed(items), value.context);
}

/** `fc.gen` shrinks what it drew as a tuple of its own. One more draw, last and cloneable, keeps it whole. */
function mendGen(methods: Methods): void {
  const { shrink } = methods;
  const value: object = { [fc.cloneMethod]: () => value };
  const last = { arb: fc.constant(value), value, context: 0 };
  methods.shrink = function (drawn, context) {
    const { history } = (context ?? {}) as { history?: unknown };
    const padded = isArray(history) ? { ...(context as object), history: [...history, last] } : context;
    return shrink.call(this, drawn, padded);
  };
}
