import { findComponents } from '../../algorithms/components.js';
import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { bestOf } from '../../algorithms/lists.js';
import type { Point } from '../../algorithms/plane-drawing.js';
import { boxOf, distance, distanceToSegment } from '../geometry.js';
import { pack } from '../pack.js';
import { detour, smooth } from './curves.js';
import { frameOf } from './frame.js';
import { inLevels } from './levels.js';
import { planeChoices } from './plane-choice.js';
import { relax, type Relaxed } from './relax.js';

// All in pixels.
export const NODE_RADIUS = 14;
const EDGE_LENGTH = 68;
const NODE_TO_NODE = 50;
const NODE_TO_EDGE = 24;
const BEND_TO_EDGE = 12;
/** A drawing is enlarged until it has the room above, but not past this width or height. */
const LARGEST = 4000;
const COMPONENT_GAP = 62;
/** Past this many pairs of a crossing edge and a node, the edges stay straight, to save time. */
const DETOUR_LIMIT = 15_000;

export interface Layout {
  readonly nodes: readonly Point[];
  /** For each edge, a path from its source to its target. */
  readonly paths: readonly (readonly Point[])[];
}

/** A connected part of a graph, and the numbers that its nodes and edges have in the whole. */
interface Component {
  readonly shape: Shape;
  readonly nodes: number[];
  readonly edges: number[];
}

/** Places nodes and edges for a reader. If the graph is planar, no edges cross. */
export function layOut(shape: Shape): Layout {
  const components = componentsOf(shape);
  const layouts = components.map((part) =>
    layOutConnected(part.shape, edgeCountOf(part.shape) / edgeCountOf(shape)),
  );
  const { offsets } = pack(
    layouts.map(({ nodes, paths }) => boxOf(nodes.concat(paths.flat()))),
    COMPONENT_GAP,
  );
  const nodes: Point[] = [];
  const paths: Point[][] = [];
  components.forEach((part, index) => {
    const move = ({ x, y }: Point): Point => ({ x: x + offsets[index].x, y: y + offsets[index].y });
    part.nodes.forEach((node, own) => (nodes[node] = move(layouts[index].nodes[own])));
    part.edges.forEach((edge, own) => (paths[edge] = layouts[index].paths[own].map(move)));
  });
  return { nodes, paths };
}

/** The largest first. */
function componentsOf(whole: Shape): Component[] {
  const { ends, rotation, root, outerFace } = whole;
  const { count, componentOf } = findComponents(whole);
  const parts = Array.from({ length: count }, () => ({ nodes: [] as number[], edges: [] as number[] }));
  const ownNode = componentOf.map((part, node) => parts[part].nodes.push(node) - 1);
  const ownEdge = Array.from(
    { length: edgeCountOf(whole) },
    (_, edge) => parts[componentOf[ends[2 * edge]]].edges.push(edge) - 1,
  );
  return parts
    .map(({ nodes, edges }, part) => {
      const darts = Int32Array.from(edges.flatMap((edge) => [2 * edge, 2 * edge + 1]));
      const shape = {
        order: nodes.length,
        ends: darts.map((dart) => ownNode[ends[dart]]),
        rotation: rotation && darts.map((dart) => 2 * ownEdge[rotation[dart] >> 1] + (rotation[dart] & 1)),
        root: root !== undefined && componentOf[root] === part ? ownNode[root] : undefined,
        outerFace: outerFace?.filter((node) => componentOf[node] === part).map((node) => ownNode[node]),
      };
      return { shape, nodes, edges };
    })
    .sort((one, other) => other.edges.length - one.edges.length);
}

function layOutConnected(shape: Shape, effort: number): Layout {
  if (shape.ends.length === 0) return { nodes: [{ x: 0, y: 0 }], paths: [] };
  const { root } = shape;
  const isRootedTree = root !== undefined && edgeCountOf(shape) < shape.order;
  const relaxed = isRootedTree
    ? { frame: frameOf(shape, planeChoices(shape, 1)[0]), points: inLevels(shape, root) }
    : relax(shape, effort);
  const upright = isRootedTree ? relaxed.points : turnedUpright(shape, relaxed);
  const { left, top, right, bottom } = boxOf(upright);
  const scale = Math.min(roomyScale(relaxed), LARGEST / Math.max(right - left, bottom - top));
  const points = upright.map(({ x, y }) => ({ x: scale * x, y: scale * y }));
  const nodes = points.slice(0, shape.order);
  const { routes, loose } = relaxed.frame;
  const paths = smooth(
    routes.map((route) => route.map((point) => points[point])),
    nodes,
    NODE_RADIUS + 6,
  );
  if (loose.length * nodes.length <= DETOUR_LIMIT)
    for (const edge of loose) paths[edge] = detour(paths[edge], nodes, NODE_TO_EDGE);
  return { nodes, paths };
}

/** Puts a root on top and the edge that starts an outer face at the bottom, or else lays the drawing flat. */
function turnedUpright({ root, outerFace = [] }: Shape, { frame, points }: Relaxed): Point[] {
  const center = {
    x: points.reduce((sum, { x }) => sum + x, 0) / points.length,
    y: points.reduce((sum, { y }) => sum + y, 0) / points.length,
  };
  const angleOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);
  const turned = (angle: number): Point[] => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return points.map(({ x, y }) => ({
      x: (x - center.x) * cos + (y - center.y) * sin,
      y: (y - center.y) * cos - (x - center.x) * sin,
    }));
  };
  if (root !== undefined) return turned(angleOf(points[root], center) - Math.PI / 2);
  const levels = outerFace.length > 1 ? [outerFace.slice(0, 2)] : frame.routes.slice(0, 100);
  const angles = levels.flatMap((route) => {
    const [from, to] = route.length === 4 ? route.slice(1) : [route[0], route[route.length - 1]];
    return [angleOf(points[from], points[to]), angleOf(points[to], points[from])];
  });
  return bestOf(angles.map(turned), (candidate) => {
    if (outerFace.length > 1) return candidate[outerFace[0]].y;
    const { left, top, right, bottom } = boxOf(candidate);
    return top - 1.1 * bottom - (right - left) / 2;
  });
}

/** The least number of pixels per unit at which nothing is crowded. */
function roomyScale({ frame, points }: Relaxed): number {
  const { graph, ends, fixedDarts } = frame;
  let scale = EDGE_LENGTH;
  points.forEach((point, index) => {
    const isNode = index < graph.order;
    for (let other = 0; isNode && other < index; other++) {
      scale = Math.max(scale, NODE_TO_NODE / distance(point, points[other]));
    }
    for (let dart = 0; dart < (isNode ? ends.length : fixedDarts); dart += 2) {
      if (ends[dart] === index || ends[dart + 1] === index) continue;
      const wanted =
        (isNode ? NODE_TO_EDGE : BEND_TO_EDGE) /
        distanceToSegment(point, points[ends[dart]], points[ends[dart + 1]]);
      // An edge that crosses others may have found no way past a node, and then no scale would help.
      if (wanted > scale)
        scale = dart < fixedDarts ? wanted : Math.max(scale, Math.min(wanted, 2 * EDGE_LENGTH));
    }
  });
  return scale;
}
