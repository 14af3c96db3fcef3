import { FormatError } from '../formats/format-error.js';
import { recipeOf } from '../graphology/print.js';
import { type AnyGraph, isGraph } from '../graphology/read-graph.js';
import { kindOf } from '../graphology/values.js';

const { fromEntries, getOwnPropertyNames, getOwnPropertySymbols, getPrototypeOf, hasOwn, is, keys } = Object;
const { propertyIsEnumerable } = Object.prototype;
const { isArray } = Array;
const { isFinite } = Number;

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
  Buffer,
};

/**
 * A value in format 1, which docs/regressions.md defines. What JSON lacks becomes an object with one tag,
 * such as `{ "$bigint": "5" }`. Throws on a value that would come back as something else.
 * `versionOf` picks what to write in place of each graph.
 */
export function encode(value: unknown, versionOf = (graph: AnyGraph): AnyGraph => graph): Json {
  const parents = new Set<unknown>();
  const write = (item: unknown): Json => {
    if (typeof item !== 'object') return encodePrimitive(item);
    if (item === null) return null;
    if (parents.has(item)) refuse('a value that contains itself');
    parents.add(item);
    const json = isGraph(item) ? encodeGraph(versionOf(item), write) : encodeObject(item, write);
    parents.delete(item);
    return json;
  };
  return write(value);
}

function encodePrimitive(value: unknown): Json {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      if (is(value, -0)) return { $number: '-0' };
      return isFinite(value) ? value : { $number: `${value}` };
    case 'undefined':
      return { $undefined: null };
    case 'bigint':
      return { $bigint: `${value}` };
    case 'symbol':
      return { $symbol: Symbol.keyFor(value) ?? refuse('a symbol that is not from Symbol.for') };
    default:
      return refuse('a function');
  }
}

function refuse(what: string): never {
  throw new FormatError(`it holds ${what}. Draw plain data, and build the rest inside the predicate.`);
}

function encodeGraph(graph: AnyGraph, write: (item: unknown) => Json): Json {
  if (hasOwnMethods(graph)) refuse(`an instance of ${graph.constructor.name}`);
  const { nodes, edges, options } = recipeOf(graph);
  return { $graph: write({ nodes, edges, ...options }) };
}

function encodeObject(value: object, write: (item: unknown) => Json): Json {
  const members = (): Json =>
    fromEntries(keys(value).map((name) => [name.replace(/^\$/, '$$$$'), write(value[name as never])]));
  if (getOwnPropertySymbols(value).some((symbol) => isUsersKey(value, symbol))) refuse('a symbol as a key');

  const prototype = getPrototypeOf(value);
  if (prototype === null) return { $nullPrototype: members() };
  // Names, unlike `instanceof`, hold across Jest's sandboxes.
  const className: string = prototype.constructor?.name || 'a class without a name';
  const kind = kindOf(value);
  if (kind === 'Object' && getPrototypeOf(prototype) === null) return members();
  if (isArray(value) && className === 'Array') {
    const names = keys(value);
    const isDense = names.length === value.length && names.every((name, index) => name === `${index}`);
    return isDense ? Array.from(value, write) : { $sparseArray: [value.length, members()] };
  }
  if (ArrayBuffer.isView(value) && hasOwn(TYPED_ARRAYS, className)) {
    return { $typedArray: [className, Array.from(value as Uint8Array, write)] };
  }
  switch (className === kind && kind) {
    case 'Date':
      return { $date: (value as Date).toJSON() };
    case 'RegExp':
      return { $regexp: [(value as RegExp).source, (value as RegExp).flags] };
    case 'Map':
      return { $map: Array.from(value as Map<unknown, unknown>, write) };
    case 'Set':
      return { $set: Array.from(value as Set<unknown>, write) };
    case 'Boolean':
    case 'Number':
    case 'String':
    case 'BigInt':
      return { $boxed: write(value.valueOf()) };
  }
  return refuse(`an instance of ${className}`);
}

/** fast-check hangs its hooks on values, which says nothing about them. */
function isUsersKey(value: object, symbol: symbol): boolean {
  return propertyIsEnumerable.call(value, symbol) && !symbol.description?.startsWith('fast-check/');
}

/** Whether the graph is of a subclass that adds methods, as graphology's own subclasses do not. */
function hasOwnMethods(graph: AnyGraph): boolean {
  let prototype = getPrototypeOf(graph);
  while (prototype !== null && !hasOwn(prototype, 'forEachEdge')) {
    if (getOwnPropertyNames(prototype).length > 1) return true;
    prototype = getPrototypeOf(prototype);
  }
  return false;
}
