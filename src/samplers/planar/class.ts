export type Connectivity = 0 | 1 | 2 | 3;

export interface PlanarClass {
  readonly connectivity: Connectivity;
  /** Without 3-connected cores, the graphs are series-parallel. */
  readonly cores: boolean;
  /** At connectivity 2 or 3: the graphs are unlabeled maps rooted at an edge, as c-nets are. */
  readonly edgeRooted?: boolean;
}

/** The same text for classes that share their series. A root edge makes no difference to those. */
export function cacheKeyOf({ connectivity, cores }: PlanarClass): string {
  return `${connectivity}${cores ? '' : ' series-parallel'}`;
}

/** The edge counts from `min` to `max`: none if `min` is the larger. */
export interface EdgeCounts {
  readonly min: number;
  readonly max: number;
}

/** The edge counts of the simple planar graphs with this order and connectivity. Each of them occurs. */
export function edgeCountsOf(connectivity: Connectivity, order: number): EdgeCounts {
  const fewestNodes = [0, 1, 3, 4][connectivity];
  if (order < fewestNodes) return { min: 1, max: 0 };
  // No edge, a tree, a cycle, and three edges at each node.
  const min = [0, order - 1, order, (3 * order + 1) >> 1][connectivity];
  return { min, max: order < 3 ? order >> 1 : 3 * order - 6 };
}
