import { visible } from '../../pictures/captions.js';

// Graphviz obeys backslashes and entities when it shows a string, so ours spell both out.

/** What goes between quotes, for Graphviz to show this text. */
function spelled(text: string): string {
  return visible(text).replace(/\\/g, '\\\\').replace(/&/g, '&amp;');
}

export function quote(text: string): string {
  return `"${spelled(text).replace(/"/g, '\\"')}"`;
}

/** A string that reads back as this text. Backslashes are doubled first, so that a line break differs from `\n`. */
export function exactly(text: string): string {
  return quote(text.replace(/\\/g, '\\\\'));
}

export function nameOf(key: string): string {
  return /^(0|[1-9]\d*)$/.test(key) ? key : exactly(key);
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

/** The text for which `exactly` gives this string. Any other string stands for itself. */
export function textSpelledBy(string: string): string {
  if (!/[\\&]/.test(string)) return string;
  const text = string
    .replaceAll('&amp;', '&')
    .replaceAll('\\\\', '\\')
    .replace(/\\(?:([nrt\\])|u\{([\da-f]{1,5}|10[\da-f]{4})\})/g, (_, letter, hex) =>
      letter ? CONTROLS[letter] : String.fromCodePoint(parseInt(hex, 16)),
    );
  return spelled(text.replace(/\\/g, '\\\\')) === string ? text : string;
}

/** Graphviz would show the name itself wrongly: it renames one that starts with %, and ours doubles backslashes. */
export function needsLabel(key: string): boolean {
  return key.startsWith('%') || key.includes('\\');
}
