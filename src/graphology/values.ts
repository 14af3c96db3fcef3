import type { AbstractGraph, Attributes } from 'graphology-types';

const { create, defineProperty, getPrototypeOf, keys } = Object;
const { isArray } = Array;
const { toString } = Object.prototype;
/** Serves every typed array, and copies where a `Buffer`'s own `slice` would not. */
const sliceTypedArray = Uint8Array.prototype.slice;

/** fast-check's hooks. They are registered symbols, so every copy and version of it finds them. */
export const CLONE_METHOD: unique symbol = Symbol.for('fast-check/cloneMethod');
export const TO_STRING_METHOD: unique symbol = Symbol.for('fast-check/toStringMethod');
/** Stands in for the clone method on a graph that hides that from fast-check. */
export const AS_MADE_METHOD: unique symbol = Symbol.for('fast-check-planar/asMade');

/** `'Map'`, `'Date'` and so on. Unlike `instanceof`, this works across Jest's sandboxes. */
export function kindOf(value: unknown): string {
  return toString.call(value).slice(8, -1);
}

/** Calls one of fast-check's hooks, if the value has it. */
export function callHook(value: object, hook: symbol): unknown {
  const method = (value as Record<symbol, unknown>)[hook];
  return typeof method === 'function' ? method.call(value) : undefined;
}

function cloneOf(value: object): unknown {
  return callHook(value, AS_MADE_METHOD) ?? callHook(value, CLONE_METHOD);
}

/** A copy that shares no plain data with the original. Instances of other classes are not copied. */
export function copyOf(value: unknown, copies?: Map<object, unknown>): unknown {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return value;
  const known = copies?.get(value) ?? cloneOf(value);
  if (known !== undefined) return known;

  const prototype = getPrototypeOf(value);
  if (!isArray(value) && prototype !== null && getPrototypeOf(prototype) !== null) {
    return copyBuiltIn(value, copies ?? new Map());
  }
  const copy = isArray(value) ? value.slice() : prototype === null ? create(null) : { ...value };
  for (const name of keys(value)) {
    let item = (value as Record<string, unknown>)[name];
    if (typeof item === 'object' || typeof item === 'function') {
      item = copyOf(item, (copies ??= new Map()).set(value, copy));
    }
    if (name !== '__proto__') copy[name] = item;
    else defineProperty(copy, name, { value: item, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

function copyBuiltIn(value: object, copies: Map<object, unknown>): unknown {
  const kind = kindOf(value);
  if (kind === 'Date') return new Date((value as Date).getTime());
  if (kind === 'Map') {
    const map = new Map();
    copies.set(value, map);
    (value as Map<unknown, unknown>).forEach((item, key) => map.set(key, copyOf(item, copies)));
    return map;
  }
  if (kind === 'Set') {
    const set = new Set();
    copies.set(value, set);
    (value as Set<unknown>).forEach((item) => set.add(copyOf(item, copies)));
    return set;
  }
  return isTypedArray(value) ? sliceTypedArray.call(value) : value;
}

/** Whether a value is an object and no array, as attributes and options must be. */
export function isAttributes(value: unknown): value is Attributes {
  return typeof value === 'object' && value !== null && !isArray(value);
}

/** A graph as its arbitrary made it, whatever a property has done to it since. Any other graph is itself. */
export function asMade(graph: AbstractGraph): AbstractGraph {
  return (cloneOf(graph) as AbstractGraph | undefined) ?? graph;
}

export function isTypedArray(value: unknown): boolean {
  return ArrayBuffer.isView(value) && kindOf(value).endsWith('Array');
}

export function isScalar(value: unknown): value is string | number | boolean | bigint {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}
