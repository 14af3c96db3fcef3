import { floats } from '../../series/field.js';
import type { Series } from '../../series/series.js';
import { HEAD, refineSingularity, tablesWithTails } from '../../series/tail.js';
import { FULL_TABLES_LIMIT } from '../limits.js';
import { type CubicClass, cubicSeries, type NetworkSeries } from './equations.js';

/** The coefficients of each series. */
export type Weights = { readonly [Name in keyof NetworkSeries]: Float64Array };

/** The same, with the sets of components. Those two are zero except at connectivity 0. */
export interface Tables extends Weights {
  readonly graphs: Float64Array;
  readonly pointedComponents: Float64Array;
}

type AllSeries = Record<keyof Tables, Series>;

/** Close to x² at the singularity, so that weights neither overflow nor vanish. Unlabeled graphs stay small. */
const LABELED_SCALE = 0.1019;

/** The floating-point series of one class. They grow with the largest size asked for. */
class CubicTables {
  private readonly series: AllSeries;
  private known?: { readonly size: number; readonly tables: Tables };
  /** Tails need the singularity itself for a scale. Smaller sizes keep theirs, on which seeds depend. */
  private atSingularity?: AllSeries;

  constructor(private readonly cubicClass: CubicClass) {
    this.series = this.seriesAt(cubicClass.labeled ? LABELED_SCALE : 1);
  }

  upTo(size: number): Tables {
    if (!this.known || this.known.size < size) {
      const tables = Object.entries(this.series).map(([name, series]) => [name, series.table(size)]);
      this.known = { size, tables: Object.fromEntries(tables) as Tables };
    }
    return this.known.tables;
  }

  /** For labeled classes: tables that are extrapolated past `head`. They are not kept. */
  withTails(size: number, head = HEAD): Tables {
    this.atSingularity ??= this.seriesAt(refineSingularity(this.series.cores, LABELED_SCALE));
    return tablesWithTails(this.atSingularity, size, head);
  }

  private seriesAt(scale: number): AllSeries {
    const { parts, graphs, pointedComponents } = cubicSeries(floats, this.cubicClass, scale);
    if (this.cubicClass.connectivity === 0) return { ...parts, graphs, pointedComponents };
    const none = graphs.ring.polynomial(0);
    return { ...parts, graphs: none, pointedComponents: none };
  }
}

/** There are only a few classes, so all their series stay. */
const tablesByClass: CubicTables[] = [];

export function tablesOf(cubicClass: CubicClass): CubicTables {
  const { labeled, connectivity, multi } = cubicClass;
  const index = multi ? 0 : connectivity + (labeled ? 1 : 4);
  return (tablesByClass[index] ??= new CubicTables(cubicClass));
}

/** The tables for graphs on 2·`size` nodes. */
export function tablesFor(cubicClass: CubicClass, size: number): Tables {
  const tables = tablesOf(cubicClass);
  return 2 * size <= FULL_TABLES_LIMIT ? tables.upTo(size) : tables.withTails(size);
}
