import { floats } from '../../series/field.js';
import { type CubicClass, type CubicSeries, cubicSeries, type NetworkSeries } from './equations.js';

/** The coefficients of each series. */
export type Weights = { readonly [Name in keyof NetworkSeries]: Float64Array };

/** Close to x² at the singularity, so that weights neither overflow nor vanish. Unlabeled graphs stay small. */
const LABELED_SCALE = 0.1019;

/** The floating-point series of one class. They grow with the largest size asked for. */
class CubicTables {
  readonly series: CubicSeries;
  private known?: { readonly size: number; readonly weights: Weights };

  constructor(cubicClass: CubicClass) {
    this.series = cubicSeries(floats, cubicClass, cubicClass.labeled ? LABELED_SCALE : 1);
  }

  weightsUpTo(size: number): Weights {
    if (!this.known || this.known.size < size) {
      const tables = Object.entries(this.series.parts).map(([name, series]) => [name, series.table(size)]);
      this.known = { size, weights: Object.fromEntries(tables) as Weights };
    }
    return this.known.weights;
  }
}

/** There are only a few classes, so all their tables stay. */
const tablesByClass: CubicTables[] = [];

export function tablesOf(cubicClass: CubicClass): CubicTables {
  const { labeled, connectivity, multi } = cubicClass;
  // Connectivity 0 builds its components from the tables of connectivity 1.
  const index = multi ? 0 : (connectivity || 1) + (labeled ? 0 : 3);
  return (tablesByClass[index] ??= new CubicTables(cubicClass));
}
