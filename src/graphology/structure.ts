import type { Rotation } from '../algorithms/edge-list.js';
import { inverseOf } from '../algorithms/lists.js';
import type { Specimen } from '../shrink/specimen.js';
import { defaultEdgeKey } from './keys.js';
import type { StructureAttributes } from './types.js';

/** The graph attributes that hold a specimen's terminals, outer face, root and embedding. */
export function structureOf(
  specimen: Specimen,
  keys: readonly string[],
  multi: boolean,
): StructureAttributes {
  const { outerFace, root, rotation } = specimen.shape;
  const structure: Partial<StructureAttributes> = {};
  if (specimen.terminals) structure.terminals = specimen.terminals.map((node) => keys[node]);
  if (outerFace) structure.outerFace = outerFace.map((node) => keys[node]);
  if (root !== undefined) structure.root = keys[root];
  if (rotation) structure.embedding = embeddingOf(specimen, rotation, keys, multi);
  return structure as StructureAttributes;
}

function embeddingOf(
  { shape, arcs }: Specimen,
  rotation: Rotation,
  keys: readonly string[],
  multi: boolean,
): Record<string, string[]> {
  const { ends, rootDart } = shape;
  const arcOf = inverseOf(arcs, ends.length);
  const embedding: Record<string, string[]> = {};
  for (const key of keys) embedding[key] = [];

  const listFrom = (first: number): void => {
    const list = embedding[keys[ends[first]]];
    if (list.length > 0) return;
    let dart = first;
    do {
      // The two arcs of a two-way edge lie side by side: at each end, the one that leaves comes first.
      if (!multi) list.push(keys[ends[dart ^ 1]]);
      else for (const arc of [arcOf[dart], arcOf[dart ^ 1]]) if (arc >= 0) list.push(defaultEdgeKey(arc));
      dart = rotation[dart];
    } while (dart !== first);
  };
  if (rootDart !== undefined) listFrom(rootDart);
  for (const dart of arcs) {
    listFrom(dart);
    listFrom(dart ^ 1);
  }
  return embedding;
}
