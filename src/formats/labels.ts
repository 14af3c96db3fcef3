import type { Attributes } from 'graphology-types';

/** Text for a reader's eyes: characters that would be hidden or obeyed are spelled as escapes. */
export function visible(text: string): string {
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, (hidden) =>
    '\n\r\t'.includes(hidden)
      ? JSON.stringify(hidden).slice(1, -1)
      : `\\u{${hidden.codePointAt(0)?.toString(16)}}`,
  );
}

export function isScalar(value: unknown): value is string | number | boolean | bigint {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}

/** The attribute that a picture shows: `weight`, or else the first that holds a number, a flag or text. */
export function shownAttribute(all: readonly (Attributes | undefined)[] = []): string | undefined {
  if (all.some((attributes) => isScalar(attributes?.weight))) return 'weight';
  for (const attributes of all) {
    const name = Object.keys(attributes ?? {}).find((candidate) => isScalar(attributes?.[candidate]));
    if (name !== undefined) return name;
  }
  return undefined;
}
