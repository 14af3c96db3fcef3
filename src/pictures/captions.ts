import type { Attributes } from 'graphology-types';
import { isScalar } from '../graphology/values.js';
import { escapeHidden } from '../input/wording.js';

/** Text for a reader's eyes: characters that would be hidden or obeyed are spelled as escapes. */
export function visible(text: string): string {
  return escapeHidden(text.replace(/[\n\r\t]/g, (control) => JSON.stringify(control).slice(1, -1)));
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
