import type { Point } from '../algorithms/plane-drawing.js';
import { visible } from './captions.js';

export const COLORS = {
  paper: '#ffffff',
  ink: '#1f2328',
  edge: '#57606a',
  faded: '#afb8c1',
  node: '#f0f3f6',
  value: '#0550ae',
  root: '#b6e3ff',
  rootEdge: '#0969da',
  terminal: '#ffdf70',
  obstruction: '#cf222e',
  branch: '#ffcecb',
} as const;

export type Settings = Readonly<Record<string, string | number | undefined>>;

/** `content` must be markup already. Settings are ours, never a user's text. */
export function element(name: string, settings: Settings, content = ''): string {
  const pairs = Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? rounded(value) : value}"`,
  );
  return content === '' ? `<${name}${pairs.join('')}/>` : `<${name}${pairs.join('')}>${content}</${name}>`;
}

export function escape(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function pointList(points: readonly Point[]): string {
  return points.map(({ x, y }) => `${rounded(x)},${rounded(y)}`).join(' ');
}

/** Text cut to a number of characters. */
export function shortened(text: string, most: number): string {
  const characters = [...visible(text.slice(0, 2 * most + 2))];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

/** A node's key, cut likewise. Quotes tell `''` from `' '`, which is what strings shrink to. */
export function shortenedKey(key: string, most: number): string {
  return shortened(/^$|^ | $/.test(key) ? `'${key}'` : key, most);
}

/** An estimate: the reader's fonts are unknown. */
export function textWidth(text: string, fontSize: number): number {
  let width = 0;
  for (const character of text)
    width += /[MWmw@%\u2000-\u{10ffff}]/u.test(character) ? 1 : /[ .,:;ijlt']/.test(character) ? 0.36 : 0.65;
  return width * fontSize;
}

/** Centered on a point. Not every renderer knows `dominant-baseline`. */
export function centeredText(text: string, { x, y }: Point, fontSize: number, fill: string): string {
  return element('text', { x, y: y + 0.35 * fontSize, 'font-size': fontSize, fill }, escape(text));
}
