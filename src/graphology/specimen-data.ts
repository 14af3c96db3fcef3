import { numbersBelow } from '../algorithms/lists.js';
import { arcEndsOf, type Specimen } from '../shrink/specimen.js';
import type { GraphKind } from './build-graph.js';
import type { GraphData } from './graph-data.js';
import { edgeAttributesOf, nodeAttributesOf, nodeKeysOf } from './specimen-attributes.js';
import { structureOf } from './structure.js';

/** A sampled graph as the formats take it, without the cost of graphology. Its graph attributes are optional. */
export function dataOfSpecimen(specimen: Specimen, kind: GraphKind, withStructure = true): GraphData {
  const { shape, arcs, keys, positions, weights } = specimen;
  return {
    order: shape.order,
    ends: arcEndsOf(specimen),
    ...kind,
    keys: keys && nodeKeysOf(specimen),
    nodeAttributes:
      positions && numbersBelow(shape.order).map((node) => nodeAttributesOf(specimen, node) ?? {}),
    edgeAttributes: weights && numbersBelow(arcs.length).map((arc) => edgeAttributesOf(specimen, arc)),
    attributes: withStructure ? structureOf(specimen, nodeKeysOf(specimen), kind.multi) : undefined,
  };
}
