import { escapeHidden } from '../input/wording.js';
import { callHook, isTypedArray, kindOf, TO_STRING_METHOD } from './values.js';

/**
 * A JavaScript expression for a value. What cannot be written becomes the nearest thing that can: an
 * instance of a class its own properties, and a function or a cycle `undefined` with a comment.
 */
export function literalOf(value: unknown, parents: readonly unknown[] = []): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'bigint':
      return `${value}n`;
    case 'symbol':
      return symbolLiteral(value);
    case 'function':
    case 'object':
      if (value === null) return 'null';
      if (parents.includes(value)) return 'undefined /* cyclic */';
      return objectLiteral(value, (item) => literalOf(item, [...parents, value]));
    default:
      return Object.is(value, -0) ? '-0' : String(value);
  }
}

/** Also escapes what a terminal would hide or obey, so that the text survives copying. */
function quote(text: string): string {
  // JSON escapes double quotes, where this needs single ones escaped.
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match));
  return `'${escapeHidden(escaped)}'`;
}

function symbolLiteral(symbol: symbol): string {
  const { description } = symbol;
  if (description === undefined) return 'Symbol()';
  if (Symbol.keyFor(symbol) !== undefined) return `Symbol.for(${quote(description)})`;
  const isWellKnown = Reflect.get(Symbol, description.replace('Symbol.', '')) === symbol;
  return isWellKnown ? description : `Symbol(${quote(description)})`;
}

function objectLiteral(value: object, write: (item: unknown) => string): string {
  const own = callHook(value, TO_STRING_METHOD);
  if (typeof own === 'string') return own;
  if (typeof value === 'function') return 'undefined /* function */';
  if (Array.isArray(value)) {
    const isSparse = Object.keys(value).length < value.length;
    if (isSparse) return `Object.assign(Array(${value.length}), ${write({ ...value })})`;
    return `[${value.map((item) => write(item)).join(', ')}]`;
  }
  const kind = kindOf(value);
  if (kind === 'Map' || kind === 'Set' || isTypedArray(value)) {
    return `new ${kind}(${write([...(value as Iterable<unknown>)])})`;
  }
  if (kind === 'Date') return `new Date(${write((value as Date).toJSON() ?? NaN)})`;
  if (kind === 'RegExp')
    return `new RegExp(${write((value as RegExp).source)}, '${(value as RegExp).flags}')`;
  if (kind === 'Error') return `new Error(${write((value as Error).message)})`;
  if (['Boolean', 'Number', 'String', 'BigInt'].includes(kind)) return `Object(${write(value.valueOf())})`;

  const entries = Reflect.ownKeys(value)
    .filter((name) => Object.prototype.propertyIsEnumerable.call(value, name))
    .map((name) => `${nameLiteral(name)}: ${write(Reflect.get(value, name))}`);
  if (Object.getPrototypeOf(value) === null) entries.unshift('__proto__: null');
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}

function nameLiteral(name: string | symbol): string {
  if (typeof name === 'symbol' || name === '__proto__') return `[${literalOf(name)}]`;
  return /^([A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(name) ? name : quote(name);
}
