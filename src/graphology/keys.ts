/** Graphology keeps neighbors in plain objects, so a node named like a member of `Object.prototype` breaks it. */
export function canHoldKey(key: string): boolean {
  return !(key in Object.prototype);
}

/** Whether the keys are `'0'`, `'1'`, … in order. */
export function areDefaultKeys(keys: readonly string[]): boolean {
  return keys.every((key, node) => key === `${node}`);
}
