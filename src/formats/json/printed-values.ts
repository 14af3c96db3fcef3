// The words and calls that Python and `literalOf` use to print data. These are all that a file can invoke.

type Maker = (first: unknown, second: unknown) => unknown;

const LONGEST_SPARSE_ARRAY = 1000;

export function constantNamed(word: string): { value: unknown } | undefined {
  if (/^(true|false)$/i.test(word)) return { value: /^t/i.test(word) };
  if (/^(null|None)$/.test(word)) return { value: null };
  if (/^-?(Infinity|inf)$/.test(word)) return { value: word.startsWith('-') ? -Infinity : Infinity };
  if (/^(NaN|nan)$/.test(word)) return { value: NaN };
  return word === 'undefined' ? { value: undefined } : undefined;
}

function asList(value: unknown): never[] {
  if (!Array.isArray(value)) throw new TypeError();
  return value as never[];
}

export function constructorNamed(name: string): Maker | undefined {
  if (/^((np|numpy)\.(u?int\d+|float\d+|str_|bool_?|array)|array|(In|Out)?Edge(Data)?View)$/.test(name))
    return (value) => value;
  if (/^new (Big)?(Int|Uint|Float)\d\d?(Clamped)?Array$/.test(name)) {
    return (items) => new globalThis[name.slice(4) as 'Int8Array'](asList(items));
  }
  const makers: Record<string, Maker> = {
    set: (items = []) => asList(items),
    'new Set': (items = []) => new Set(asList(items)),
    'new Map': (entries = []) => new Map(asList(entries)),
    'new Date': (time) => new Date(time as string),
    'new RegExp': (source, flags) => new RegExp(source as string, flags as string),
    'new Error': (message) => new Error(message as string),
    Symbol: (description) => Symbol(description as string),
    'Symbol.for': (key) => Symbol.for(key as string),
    Object: (value) => Object(value),
    Array: (length) => Array((length as number) <= LONGEST_SPARSE_ARRAY ? (length as number) : -1),
    'Object.assign': (array, items) => {
      const isItem = ([place]: [string, unknown]): boolean =>
        /^\d+$/.test(place) && Number(place) < asList(array).length;
      return Object.assign(asList(array), Object.fromEntries(Object.entries(items as object).filter(isItem)));
    },
  };
  return Object.hasOwn(makers, name) ? makers[name] : undefined;
}
