import { NONE } from '../../algorithms/edge-list.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { oneOf } from '../../input/options.js';
import { show } from '../../input/wording.js';
import { type ByNode, Fault, firstFault, showEdge, showNode, valuesByNode } from '../checkers/answers.js';
import { checkLimit } from '../limits.js';
import { type Bounds, boundsOf, BoxTree, clearanceOf, overlap } from './box-tree.js';
import { type Point, showPoint, sideTestFor } from './points.js';
import { type Bends, checkOptionsWithBends, readRoutes, type Route } from './routes.js';
import { SweepLine } from './sweep-line.js';

const { max, min } = Math;
const { isFinite } = Number;

const MOST_BOXES = 300_000;

/** The place and the size of a node in a layout. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box for each node. */
export type Boxes = ByNode<Readonly<Box>>;

/** What `checkLayout` takes. */
export interface LayoutOptions {
  /**
   * The point of a box that its `x` and `y` give: the center, as in dagre, or the corner with the least
   * coordinates, as in ELK.
   * @defaultValue 'center'
   */
  anchor?: 'center' | 'corner';
  /**
   * The way that every arc must point, from center to center. As on a screen, y grows downwards. Loops
   * and undirected edges are free.
   * @defaultValue any way
   */
  flow?: 'down' | 'up' | 'left' | 'right';
  /**
   * The points of each edge between the centers of its source and its target. If given, no edge may pass
   * through the box of a third node. An edge that is not listed is straight.
   * @defaultValue none: edges may pass anywhere
   */
  bends?: Bends;
  /**
   * How deep two boxes may overlap, and an edge may cut into a box.
   * @defaultValue 0
   */
  tolerance?: number;
}

interface PlacedBox extends Bounds {
  readonly center: Point;
}

/** The coordinate that each flow changes, and the sign of the change. */
const FLOWS = { down: ['y', 1], up: ['y', -1], left: ['x', -1], right: ['x', 1] } as const;

/**
 * Returns undefined if the boxes are a valid layout of the graph, and else a sentence on the first fault:
 * a node without a finite box, two boxes that overlap, an arc against the `flow`, or with `bends` an edge
 * through the box of a third node. Boxes may touch, and edges may cross. Takes n log n time, and with
 * `bends` more for edges that pass close to many boxes. Throws past 300,000 nodes, and with `bends` past
 * 300,000 edges or a million bends.
 *
 * @example
 * const graph = graphOf(2, [[0, 1]], { directed: true });
 * const boxes = [0, 50].map((y) => ({ x: 0, y, width: 40, height: 20 }));
 * expect(checkLayout(graph, boxes, { flow: 'down' })).toBeUndefined();
 * expect(checkLayout(graph, boxes, { flow: 'up' })).toMatch('does not point up');
 */
export function checkLayout(graph: AnyGraph, boxes: Boxes, options: LayoutOptions = {}): string | undefined {
  return firstFault('checkLayout', graph, (keyed) => {
    checkOptionsWithBends(options, {
      anchor: oneOf('center', 'corner'),
      flow: oneOf(...Object.keys(FLOWS)),
      tolerance: {
        expected: 'a finite number of 0 or more',
        accepts: (value) => isFinite(value) && (value as number) >= 0,
      },
    });
    checkLimit(keyed.order, MOST_BOXES, 'nodes');
    const { anchor, flow, bends, tolerance = 0 } = options;
    const placed = valuesByNode(keyed, boxes, 'layout').map((value, node) =>
      readBox(keyed, node, value, anchor),
    );
    const centers = placed.map(({ center }) => center);
    const insetBy = (margin: number): Bounds[] => placed.map((box) => inset(box, margin));

    const pair = sameCenter(centers) ?? overlapping(insetBy(tolerance / 2));
    if (pair) {
      const [first, second] = pair.sort((a, b) => a - b).map((node) => showBox(keyed, node, placed[node]));
      throw new Fault(`In the layout, ${first} overlaps ${second}.`);
    }
    if (flow) checkFlow(keyed, centers, flow);
    if (bends) checkRoutes(keyed, readRoutes(keyed, centers, bends), insetBy(tolerance), placed);
  });
}

function readBox(
  graph: KeyedGraph,
  node: number,
  value: unknown,
  anchor: LayoutOptions['anchor'],
): PlacedBox {
  const subject = (): string => `The box of ${showNode(graph, node)}`;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Fault(`${subject()} must be { x, y, width, height }, but is ${show(value)}.`);
  }
  for (const name of ['x', 'y', 'width', 'height'] as const) {
    const [number, isSize] = [(value as Box)[name], name === 'width' || name === 'height'];
    if (isFinite(number) && (!isSize || number >= 0)) continue;
    const expected = isSize ? 'a finite number of 0 or more' : 'a finite number';
    throw new Fault(`${subject()} has ${name}: ${show(number)}, which must be ${expected}.`);
  }
  const { x, y, width, height } = value as Box;
  const span = (at: number, size: number): number[] =>
    anchor === 'corner' ? [at, at + size / 2, at + size] : [at - size / 2, at, at + size / 2];
  const [[minX, centerX, maxX], [minY, centerY, maxY]] = [span(x, width), span(y, height)];
  if (![minX, minY, maxX, maxY].every(isFinite))
    throw new Fault(`${subject()} reaches past the largest number.`);
  return { minX, minY, maxX, maxY, center: { x: centerX, y: centerY } };
}

/** A box with a margin taken off each side, but no more than down to its center. */
function inset({ minX, minY, maxX, maxY, center: { x, y } }: PlacedBox, margin: number): Bounds {
  return {
    minX: min(minX + margin, x),
    minY: min(minY + margin, y),
    maxX: max(maxX - margin, x),
    maxY: max(maxY - margin, y),
  };
}

function showBox(graph: KeyedGraph, node: number, { minX, minY, maxX, maxY }: Bounds): string {
  return `the box of ${showNode(graph, node)} (x ${minX} to ${maxX}, y ${minY} to ${maxY})`;
}

/** Two nodes at one point hide each other even if their boxes have no size. */
function sameCenter(centers: Point[]): number[] | undefined {
  const nodeAt = new Map<string, number>();
  for (const [node, center] of centers.entries()) {
    const place = showPoint(center);
    const other = nodeAt.get(place);
    if (other !== undefined) return [other, node];
    nodeAt.set(place, node);
  }
  return undefined;
}

/**
 * Two boxes that overlap, if any do. A line moves from left to right. The boxes on it lie apart along it,
 * so a new box can only overlap one of its two neighbors there.
 */
function overlapping(boxes: Bounds[]): number[] | undefined {
  const line = new SweepLine(boxes.length);
  const seek = (box: number): void => {
    const { minY, maxY } = boxes[box];
    line.seek((other) => (boxes[other].maxY - maxY || boxes[other].minY - minY || other - box) < 0);
  };
  const hasWidth = (box: number): boolean => boxes[box].minX < boxes[box].maxX;
  const entering = boxes.map((_, box) => box);
  entering.sort((a, b) => boxes[a].minX - boxes[b].minX || boxes[a].maxX - boxes[b].maxX);
  const leaving = entering.filter(hasWidth).sort((a, b) => boxes[a].maxX - boxes[b].maxX);
  let left = 0;
  for (const box of entering) {
    for (; left < leaving.length && boxes[leaving[left]].maxX <= boxes[box].minX; left++) {
      seek(leaving[left]);
      line.removeNext();
    }
    seek(box);
    const other = [line.previous, line.next].find(
      (near) => near !== NONE && overlap(boxes[near], boxes[box]),
    );
    if (other !== undefined) return [other, box];
    if (hasWidth(box)) line.insert(box);
  }
  return undefined;
}

function checkFlow(graph: KeyedGraph, centers: Point[], flow: keyof typeof FLOWS): void {
  const [axis, sign] = FLOWS[flow];
  graph.isDirected.forEach((isDirected, edge) => {
    const [source, target] = [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
    if (!isDirected || source === target || sign * (centers[target][axis] - centers[source][axis]) > 0)
      return;
    const course = `from ${showPoint(centers[source])} to ${showPoint(centers[target])}`;
    throw new Fault(`In the layout, ${showEdge(graph, edge)} does not point ${flow}: it goes ${course}.`);
  });
}

/** `cores` are the parts of the `boxes` that no edge may enter. */
function checkRoutes(graph: KeyedGraph, routes: Route[], cores: Bounds[], boxes: Bounds[]): void {
  const corners = cores.flatMap(({ minX, minY, maxX, maxY }) => [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ]);
  const sideOf = sideTestFor(corners.concat(routes.flat()));
  const tree = new BoxTree(cores, sideOf);
  routes.forEach((route, edge) => {
    for (let place = 1; place < route.length; place++) {
      const [from, to] = [route[place - 1], route[place]];
      tree.search(from, to, (node) => {
        if (node === graph.ends[2 * edge] || node === graph.ends[2 * edge + 1]) return;
        if (!overlap(cores[node], boundsOf(from, to)) || clearanceOf(cores[node], from, to, sideOf) >= 0)
          return;
        const where = `${showBox(graph, node, boxes[node])}, between ${showPoint(from)} and ${showPoint(to)}`;
        throw new Fault(`In the layout, ${showEdge(graph, edge)} passes through ${where}.`);
      });
    }
  });
}
