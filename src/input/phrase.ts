import { show } from './wording.js';

/** Options with their values, as a user would give them. */
type Settings = Readonly<Record<string, unknown>>;

/** A piece of a message: plain words, or a mention of something that code and a command line spell differently. */
export type Part =
  | string
  | { readonly kind: 'option'; readonly name: string }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'setting'; readonly name: string; readonly value: unknown }
  | { readonly kind: 'settings'; readonly settings: Settings }
  | { readonly kind: 'count'; readonly family: string };

/** A message, or a piece of one, that is not worded yet. */
export type Phrase = string | readonly Part[];

/** `minNodes`, or `--min-nodes`. */
export const option = (name: string): Phrase => [{ kind: 'option', name }];
/** `[1, 3]`, or `1,3`. */
export const literal = (value: unknown): Phrase => [{ kind: 'value', value }];
/** `labeled: false`, or `--unlabeled`. */
export const setting = (name: string, value: unknown): Phrase => [{ kind: 'setting', name, value }];
/** `{ minNodes: 1, maxNodes: 5 }`, or `--min-nodes 1 --max-nodes 5`. */
export const settings = (all: Settings): Phrase => [{ kind: 'settings', settings: all }];
/** `count('planar', { nodes: n })`, or `'count planar --nodes n'`. */
export const countCall = (family: string): Phrase => [{ kind: 'count', family }];

/** A template whose blanks are phrases or numbers. */
export function words(texts: TemplateStringsArray, ...blanks: readonly (Phrase | number)[]): Phrase {
  return texts.flatMap((text, place) => {
    const blank = blanks[place] ?? '';
    return [text, typeof blank === 'number' ? `${blank}` : blank].flat();
  });
}

/** Sentences in a row. Those that are missing or empty are left out. */
export function sentences(...all: readonly (Phrase | undefined | false)[]): Phrase {
  return all
    .filter((phrase): phrase is Phrase => phrase !== undefined && phrase !== false && phrase.length > 0)
    .flatMap((phrase, place) => [place === 0 ? '' : ' ', phrase].flat());
}

/** "a, b or c". */
export function series(items: readonly Phrase[], conjunction = 'or'): Phrase {
  const before = (place: number): string =>
    place === 0 ? '' : place < items.length - 1 ? ', ' : ` ${conjunction} `;
  return items.flatMap((item, place) => [before(place), item].flat());
}

/** Words a phrase by spelling each of its mentions. */
export function worded(phrase: Phrase, spell: (part: Exclude<Part, string>) => string): string {
  return [phrase]
    .flat()
    .map((part) => (typeof part === 'string' ? part : spell(part)))
    .join('');
}

/** A phrase for someone who writes code. The command line has its own wording. */
export function inCode(phrase: Phrase): string {
  return worded(phrase, (part) => {
    switch (part.kind) {
      case 'option':
        return part.name;
      case 'value':
        return show(part.value);
      case 'setting':
        return `${part.name}: ${show(part.value)}`;
      case 'settings':
        return `{ ${Object.entries(part.settings)
          .map(([name, value]) => inCode(setting(name, value)))
          .join(', ')} }`;
      case 'count':
        return `count(${show(part.family)}, { nodes: n })`;
    }
  });
}
