import type { Attributes } from 'graphology-types';
import { textsOf } from '../shrink/labels.js';
import type { Label, Specimen } from '../shrink/specimen.js';
import { copyOf } from './values.js';

// What a specimen's labels come to in a graph. Each call makes new objects, which a property may change.

export function nodeKeysOf({ shape, keys }: Specimen): string[] {
  if (keys) return textsOf(keys);
  const numbers: string[] = [];
  for (let node = 0; node < shape.order; node++) numbers.push(`${node}`);
  return numbers;
}

/** Always a plain object: `fc.record` also makes some without a prototype. */
export function attributesIn(label: Label<object> | undefined): Attributes | undefined {
  return label && { ...(copyOf(label.value) as object) };
}

export function nodeAttributesOf(
  { nodeAttributes, positions }: Specimen,
  node: number,
): Attributes | undefined {
  const own = attributesIn(nodeAttributes?.[node]);
  if (!positions) return own;
  const { x, y } = positions[node];
  return own ? { ...own, x, y } : { x, y };
}

export function edgeAttributesOf({ edgeAttributes, weights }: Specimen, arc: number): Attributes | undefined {
  const own = attributesIn(edgeAttributes?.[arc]);
  if (!weights) return own;
  const weight = weights[arc].value;
  return own ? { ...own, weight } : { weight };
}
