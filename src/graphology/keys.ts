/** Graphology keeps neighbors in plain objects, so a node named like a member of `Object.prototype` breaks it. */
export function canHoldKey(key: string): boolean {
  return !(key in Object.prototype);
}

/** Whether the keys are `'0'`, `'1'`, … in order. */
export function areDefaultKeys(keys: readonly string[]): boolean {
  return keys.every((key, node) => key === `${node}`);
}

/** The key of an edge that was given none. */
export function defaultEdgeKey(edge: number): string {
  return `e${edge}`;
}

/** The same text for just those edges that graphology takes to be parallel. */
export function pairKey(source: number, target: number, isDirected: boolean): string {
  if (isDirected) return `${source}>${target}`;
  return source < target ? `${source}-${target}` : `${target}-${source}`;
}
