// A spreadsheet takes a cell that starts with =, +, - or @ for a formula, even in quotes. With another
// separator than ours it also starts cells inside a key, so each place where one could start is guarded.

/** In the comment that declares a graph, this says that its keys are guarded. */
export const GUARD_REMARK = '(apostrophes guard against formulas)';

export function guarded(key: string): string {
  return key.replace(/(^|[\s,;|"])(?=[=+\-@'＝＋－＠])/g, "$1'");
}

export function unguarded(key: string): string {
  return key.replace(/(^|[\s,;|"])'/g, '$1');
}
