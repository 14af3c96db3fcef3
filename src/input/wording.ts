const { isArray } = Array;

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'number') return `${value}`;
  if (typeof value === 'string') return `'${JSON.stringify(value.slice(0, 60)).slice(1, -1)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (isArray(value)) {
    const items = value.slice(0, 10).map((item) => (isArray(item) ? '[…]' : show(item)));
    return `[${items.join(', ')}${value.length > 10 ? ', …' : ''}]`;
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** "1,000". The first call of `toLocaleString` would take longer than a short command does. */
export function withCommas(count: number | bigint): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 run", "1,000 runs". */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c". */
export function listOf(items: readonly string[], conjunction = 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Whether two names differ only in letter case, separators, doubled letters or a plural s. */
export function resembles(a: string, b: string): boolean {
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[-_ ]|s$/g, '')
      .replace(/(.)\1/g, '$1');
  return stem(a) === stem(b);
}

/** Spells as `\u{…}` each character that a terminal or a picture would hide or obey. */
export function escapeHidden(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
}
