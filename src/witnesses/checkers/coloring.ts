import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { checkOptions, integerFrom } from '../../input/options.js';
import { show } from '../../input/wording.js';
import {
  type ByNode,
  Fault,
  firstFault,
  itemsOf,
  type Key,
  type List,
  readNodes,
  showCount,
  showEdge,
  showNode,
  valuesByNode,
} from './answers.js';

/**
 * A color for each node, or a list with the nodes of each color.
 *
 * @example
 * const classes: Coloring = [[0, 2], [1]];
 * checkColoring(graphOf(3, [[0, 1], [1, 2]]), classes); // undefined
 */
export type Coloring = ByNode<string | number | boolean> | ArrayLike<number> | List<List<Key>>;

/**
 * What `checkColoring` takes.
 *
 * @example
 * const options: ColoringOptions = { most: 1 };
 * checkColoring(graphOf(2), [0, 1], options); // 'The coloring has 2 colors, but may have at most 1.'
 */
export interface ColoringOptions {
  /**
   * How many colors may be used.
   * @defaultValue any number
   */
  most?: number;
}

/**
 * Returns undefined if the two ends of each edge differ in color, and else a sentence on the first fault.
 * A graph with a loop has no such coloring. Takes linear time.
 *
 * @example
 * checkColoring(graphOf(3, [[0, 1], [1, 2]]), ['red', 'blue', 'red'], { most: 2 }); // undefined
 */
export function checkColoring(
  graph: AnyGraph,
  colors: Coloring,
  options: ColoringOptions = {},
): string | undefined {
  return firstFault('checkColoring', graph, (keyed) => {
    checkOptions(options, { most: integerFrom(0) });
    const { ends, edgeKeys } = keyed;
    const values = readColors(keyed, colors);
    const names = values.map(String);
    const clash = edgeKeys.findIndex((_, edge) => names[ends[2 * edge]] === names[ends[2 * edge + 1]]);
    if (clash >= 0) {
      const hint =
        ends[2 * clash] === ends[2 * clash + 1] ? ' A graph with a loop has no proper coloring.' : '';
      throw new Fault(
        `Both ends of ${showEdge(keyed, clash)} have the color ${show(values[ends[2 * clash]])}.${hint}`,
      );
    }
    const { size } = new Set(names);
    if (size > (options.most ?? size)) {
      throw new Fault(`The coloring has ${showCount(size, 'color')}, but may have at most ${options.most}.`);
    }
  });
}

function readColors(graph: KeyedGraph, answer: unknown): unknown[] {
  const items = itemsOf(answer);
  const classes = items?.map(itemsOf);
  const colors = valuesByNode(
    graph,
    classes?.every((nodes) => nodes !== undefined) ? byNode(graph, classes) : (items ?? answer),
    'coloring',
  );
  const odd = colors.findIndex(
    (color) => !['string', 'boolean'].includes(typeof color) && !Number.isFinite(color),
  );
  if (odd < 0) return colors;
  throw new Fault(
    `The color of ${showNode(graph, odd)} must be a finite number, a string or a boolean, but is ${show(colors[odd])}.`,
  );
}

function byNode(graph: KeyedGraph, classes: unknown[][]): Map<string, number> {
  const colors = classes.flatMap((nodes, color) => nodes.map(() => color));
  const nodes = [...readNodes(graph, classes.flat(), 'coloring')];
  return new Map(nodes.map((node, at) => [graph.nodeKeys[node], colors[at]]));
}
