import { FormatError } from '../formats/format-error.js';
import type { Entry } from './entries.js';

// A path of fast-check starts with the index of a run, and saved cases count as runs. Ours leave them out,
// and call a saved case by its id, so that they hold however the file changes. With two saved cases:
//
//   fast-check's    0:3           1:3           2:3    3:3
//   ours            saved-ID:3    saved-ID:3    0:3    1:3

const SAVED = 'saved-';

/** The saved cases to run for one of our paths, or for none, and the path to give fast-check with them. */
export function startOf(path: string, entries: readonly Entry[]): { saved: readonly Entry[]; path: string } {
  if (path === '') return { saved: entries, path };
  if (!path.startsWith(SAVED)) return { saved: [], path };
  const [head] = path.split(':');
  const saved = entries.filter(({ id }) => SAVED + id === head);
  if (saved.length === 0) {
    throw new FormatError(`the case ${head} is not in the file. Restore its line, or leave out the path.`);
  }
  return { saved, path: path.replace(head, '0') };
}

/** Our path for one of fast-check's, and the saved case that it starts from, if any. */
export function originOf(path: string, saved: readonly Entry[]): { path: string; entry?: Entry } {
  const [head, ...steps] = path.split(':');
  const entry: Entry | undefined = saved[Number(head)];
  return { path: [entry ? SAVED + entry.id : Number(head) - saved.length, ...steps].join(':'), entry };
}
