import type { Attributes } from 'graphology-types';
import { type GraphData, keyOf, nodesNamedBy } from '../graphology/graph-data.js';
import { isScalar } from '../graphology/values.js';

// GraphML, GML and DOT hold plain attributes only: numbers, flags and text.

export type PlainEntry = readonly [name: string, value: string | number | boolean | bigint];

export function plainEntries(attributes: Attributes = {}): PlainEntry[] {
  return Object.entries(attributes).filter(([name, value]) => isScalar(value) && name !== '__proto__');
}

/** The graph's own attributes, with its terminals as the JSON of their keys. */
export function plainGraphEntries(data: GraphData): PlainEntry[] {
  const terminals = nodesNamedBy(data, 'terminals').map((node) => keyOf(data, node));
  return plainEntries({
    ...data.attributes,
    ...(terminals.length > 0 && { terminals: JSON.stringify(terminals) }),
  });
}

/** Undoes `plainGraphEntries`. */
export function withTerminals(attributes: Attributes): Attributes {
  try {
    const terminals: unknown = JSON.parse(attributes.terminals);
    return Array.isArray(terminals) && terminals.every(isScalar) ? { ...attributes, terminals } : attributes;
  } catch {
    return attributes;
  }
}

/** Unlike `String`, this keeps the sign of zero. */
export function textOf(value: PlainEntry[1]): string {
  return Object.is(value, -0) ? '-0' : `${value}`;
}
