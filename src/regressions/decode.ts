import { FormatError } from '../formats/format-error.js';
import { graphOf } from '../graphology/graph-of.js';
import { withHiddenClone } from '../graphology/hidden-clone.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { isAttributes } from '../graphology/values.js';
import { show } from '../input/wording.js';
import { type Json, TYPED_ARRAYS } from './encode.js';

const MALFORMED = Symbol('malformed');
/** ISO 8601. Without a zone, a time would depend on the machine that reads it. */
const ZONED_TIME = /^([+-]?\d+-\d\d-\d\d)[T ]([\d:.]+(?:Z|[+-]\d\d:\d\d))$/;

/** The value that `encode` wrote. The graphs in it are also added to `graphs`. */
export function decode(json: Json, graphs: AnyGraph[] = []): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map((item) => decode(item, graphs));

  const members = Object.entries(json);
  const tag = members.find(([name]) => /^\$(?!\$)/.test(name))?.[0];
  if (tag === undefined) {
    // Unlike assignment, this takes `__proto__` for a name like any other.
    return Object.fromEntries(members.map(([name, item]) => [name.replace(/^\$/, ''), decode(item, graphs)]));
  }
  if (members.length > 1 || !Object.hasOwn(readers, tag)) {
    const cause = members.length > 1 ? 'is not alone in its object, as a tag must be' : 'is no tag';
    throw new FormatError(`${show(tag)} ${cause}. As a name, it is written ${show(`$${tag}`)}.`);
  }
  const content = decode(json[tag], graphs);
  const value = readers[tag](content);
  if (value === MALFORMED) throw new FormatError(`${tag} cannot hold ${show(content)}.`);
  if (tag === '$graph') {
    // With this hook, a report prints the graph as it was saved, whatever the property does to it.
    graphs.push(withHiddenClone(value as AnyGraph, () => decode(json)));
  }
  return value;
}

const readers: Record<string, (content: unknown) => unknown> = {
  $undefined: (content) => (content === null ? undefined : MALFORMED),
  $number: (text) => (matches(text, /^(NaN|-?Infinity|-0)$/) ? Number(text) : MALFORMED),
  $bigint: (text) => (matches(text, /^-?\d+$/) ? BigInt(text) : MALFORMED),
  $symbol: (key) => (typeof key === 'string' ? Symbol.for(key) : MALFORMED),
  $boxed: (value) => (/^(boolean|number|string|bigint)$/.test(typeof value) ? Object(value) : MALFORMED),
  $date(text) {
    if (text === null) return new Date(NaN);
    const [, day, time] = (typeof text === 'string' && ZONED_TIME.exec(text)) || [];
    const date = new Date(`${day}T${time}`);
    // `Date` would take February 30 for a day in March.
    return date.toJSON() && new Date(`${day}T00:00Z`).toJSON()?.startsWith(day) ? date : MALFORMED;
  },
  $regexp: (pair) =>
    isPair(pair) && typeof pair[0] === 'string' && typeof pair[1] === 'string'
      ? new RegExp(pair[0], pair[1])
      : MALFORMED,
  $map: (pairs) => (Array.isArray(pairs) && pairs.every(isPair) ? new Map(pairs) : MALFORMED),
  $set: (items) => (Array.isArray(items) ? new Set(items) : MALFORMED),
  $nullPrototype: (members) => (isPlain(members) ? Object.setPrototypeOf(members, null) : MALFORMED),
  $sparseArray(pair) {
    if (!isPair(pair) || typeof pair[0] !== 'number' || !isPlain(pair[1])) return MALFORMED;
    return Object.defineProperties(new Array(pair[0]), Object.getOwnPropertyDescriptors(pair[1]));
  },
  $typedArray(pair) {
    const [name, items] = isPair(pair) ? pair : [];
    if (typeof name !== 'string' || !Object.hasOwn(TYPED_ARRAYS, name) || !Array.isArray(items)) {
      return MALFORMED;
    }
    const array = (TYPED_ARRAYS[name as 'Int8Array'] as Int8ArrayConstructor).from(items);
    return items.every((item, index) => Object.is(item, array[index])) ? array : MALFORMED;
  },
  $graph(recipe) {
    if (!isPlain(recipe)) return MALFORMED;
    const { nodes, edges, ...options } = recipe;
    return graphOf(nodes as never, edges as never, options);
  },
};

function matches(text: unknown, pattern: RegExp): text is string {
  return typeof text === 'string' && pattern.test(text);
}

function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}

/** Whether a decoded value is an object of no class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isAttributes(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}
