import type { EdgeList } from '../../algorithms/edge-list.js';
import { splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { exactCounts, factorial } from '../../series/exact.js';
import { sampleCore } from './cores.js';
import { type CubicClass, cubicSeries } from './equations.js';
import { NetworkBuilder } from './network-builder.js';
import { hasFewDartOrbits } from './symmetry.js';
import { type Tables, tablesFor } from './tables.js';

/** No larger connected cubic planar graph has a single orbit of darts. */
const DODECAHEDRON_ORDER = 20;

/** A uniform cubic planar graph of the class, up to its labels. The class must have one of this order. */
export function sampleCubic(cubicClass: CubicClass, order: number, random: Random): EdgeList {
  const { labeled, connectivity } = cubicClass;
  const size = order >> 1;
  if (labeled && connectivity === 3) return { order, ends: sampleCore(size, random).slice(0, 3 * order) };
  return sampleFromTables(cubicClass, tablesFor(cubicClass, size), order, random);
}

/** The same by the recursive method, from tables that reach this order. */
export function sampleFromTables(
  cubicClass: CubicClass,
  tables: Tables,
  order: number,
  random: Random,
): EdgeList {
  const { labeled, connectivity } = cubicClass;
  const size = order >> 1;
  const graph = { order, ends: new Int32s(3 * order) };
  const builder = new NetworkBuilder(cubicClass, tables, random, graph.ends);
  if (connectivity === 0) {
    const { pointedComponents: components, graphs } = tables;
    for (let rest = size; rest > 0;) {
      const component = splitSize(random, components, graphs, rest, rest * graphs[rest]);
      rest -= component;
      builder.build(component, rest);
    }
    return graph;
  }
  // Every labeled graph has equally many roots. An unlabeled one has as many as it has orbits of darts,
  // so it is kept with a probability inverse to that number.
  const fewestOrbits = order > DODECAHEDRON_ORDER ? 2 : 1;
  do builder.build(size, 0);
  while (!labeled && !hasFewDartOrbits(graph, random.harmonicLimit(fewestOrbits)));
  return graph;
}

/** The number of labeled graphs, or of unlabeled ones rooted at a dart, for a positive even order. */
export function countCubic(cubicClass: CubicClass, order: number): bigint {
  const { labeled, connectivity } = cubicClass;
  const size = order >> 1;
  // Rooted cubic maps, loops and all, number fewer than 32^size.
  const bound = (labeled ? factorial(order) : 1n) << BigInt(5 * size);
  const [count] = exactCounts(bound, (field) => {
    const { rooted, graphs } = cubicSeries(field, cubicClass);
    if (!labeled) return [rooted.at(size)];
    const weight = connectivity === 0 ? graphs.at(size) : field.divide(rooted.at(size), 3 * order);
    return [field.multiply(weight, field.factorial(order))];
  });
  return count;
}
