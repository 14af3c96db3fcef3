import type { GraphKind } from '../graphology/build-graph.js';
import { structureOf } from '../graphology/structure.js';
import { arcEndsOf, type Specimen } from '../shrink/specimen.js';
import type { GraphData } from './graph-data.js';

/** A sampled graph as the formats take it, without the cost of graphology. Its graph attributes are optional. */
export function dataOfSpecimen(specimen: Specimen, kind: GraphKind, withStructure = true): GraphData {
  const { order } = specimen.shape;
  const keys = withStructure ? Array.from({ length: order }, (_, node) => `${node}`) : undefined;
  return {
    order,
    ends: arcEndsOf(specimen),
    ...kind,
    attributes: keys && structureOf(specimen, keys, kind.multi),
  };
}
