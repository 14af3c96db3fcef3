import { BoundedCache } from '../../series/cache.js';
import { exactCounts, factorial, interpolate } from '../../series/exact.js';
import type { Residues } from '../../series/residues.js';
import { SeriesRing } from '../../series/series.js';
import { cacheKeyOf, type PlanarClass } from './class.js';
import { solve } from './equations.js';

/** Asking for each edge count in turn is common, and all of them come from one computation. */
const rows = new BoundedCache<bigint[]>(16);

/** The number of graphs on `order` nodes, which must be more than the connectivity, or 1 or more. */
export function countPlanar(graphs: PlanarClass, order: number): bigint {
  return exactCounts(boundFor(order), (field) => [weighedCount(graphs, order, field, 1)])[0];
}

/** The same by edge count: the coefficients of the polynomial that `weighedCount` evaluates. */
export function countPlanarByEdges(graphs: PlanarClass, order: number): readonly bigint[] {
  const edgeWeights = Array.from({ length: 3 * order }, (_, index) => index + 1);
  const residuesIn = (field: Residues): number[] =>
    interpolate(
      field,
      edgeWeights.map((edge) => weighedCount(graphs, order, field, edge)),
    );
  const key = `${cacheKeyOf(graphs)} ${order}${graphs.edgeRooted ? ' rooted' : ''}`;
  return rows.get(key, () => exactCounts(boundFor(order), residuesIn));
}

/** The counts grow like n!·27.3ⁿ, from far below. */
function boundFor(order: number): bigint {
  return factorial(order) << BigInt(5 * order);
}

/** The sum of edge^(edge count) over all graphs on `order` nodes. */
function weighedCount(graphs: PlanarClass, order: number, field: Residues, edge: number): number {
  const system = solve(graphs, new SeriesRing(field).polynomial(0, 1), edge);
  // A 3-connected network and the edge between its poles make two rooted maps, mirror images.
  if (graphs.edgeRooted) return field.multiply(2 * edge, system.cores.at(order - 2));
  if (graphs.connectivity === 0) {
    return field.multiply(field.factorial(order), system.rooted.unpointed().exp().at(order));
  }
  const withRoot = [system.blockSets, system.blocks, system.hangingCores][graphs.connectivity - 1];
  return field.multiply(field.factorial(order - 1), withRoot.at(order - 1));
}
