import { findComponents } from '../../algorithms/components.js';
import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import { drawTriangulated } from '../../algorithms/planarity/drawing.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import {
  triangulate,
  type Triangulated,
  triangulateEmbedding,
} from '../../algorithms/planarity/triangulate.js';
import { between } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { Doubles } from '../../runtime/typed-arrays.js';

/** Nodes move only while coordinates stay below this, where a product of two is exact. */
export const WIDEST = 1 << 25;

/**
 * A plane drawing of a simple graph, whose nodes can be moved. It is really a drawing of a triangulation that
 * holds the graph: a node may go wherever no triangle at it flips over, and then no edges cross.
 */
export class Sketch {
  readonly x: Float64Array;
  readonly y: Float64Array;
  private readonly mesh?: Triangulated;
  private readonly dartAt: Int32Array;
  private readonly ownDarts: number;

  /** Starts on a grid of about 2n × n, with the shape's embedding and outer face, or else any. */
  constructor(shape: Shape, random: Random) {
    const { order } = shape;
    this.ownDarts = shape.ends.length;
    this.dartAt = new Int32Array(order);
    if (order < 3) {
      this.x = Doubles.from([0, random.below(3)].slice(0, order));
      this.y = Doubles.from([0, 1].slice(0, order));
      return;
    }
    const { mesh, base } = meshOf(shape, random);
    const { x, y } = drawTriangulated(mesh, base);
    [this.mesh, this.x, this.y] = [mesh, Doubles.from(x), Doubles.from(y)];
    for (let dart = 0; dart < mesh.ends.length; dart++) this.dartAt[mesh.ends[dart]] = dart;
  }

  get order(): number {
    return this.x.length;
  }

  /** Applies a matrix to all nodes. With a positive determinant, it keeps the embedding. */
  transform(xByX: number, xByY: number, yByX: number, yByY: number): void {
    const { x, y } = this;
    for (let node = 0; node < x.length; node++) {
      const across = x[node];
      x[node] = xByX * across + xByY * y[node];
      y[node] = yByX * across + yByY * y[node];
    }
  }

  shift(across: number, up: number): void {
    for (let node = 0; node < this.order; node++) {
      this.x[node] += across;
      this.y[node] += up;
    }
  }

  /** A node's neighbors: in the graph itself, or also those that only the triangulation has. */
  neighborsOf(node: number, isOwn: boolean): number[] {
    const neighbors: number[] = [];
    if (!this.mesh) return neighbors;
    const { ends, rings } = this.mesh;
    let dart = this.dartAt[node];
    do {
      if (!isOwn || dart < this.ownDarts) neighbors.push(ends[dart ^ 1]);
      dart = rings.clockwise[dart];
    } while (dart !== this.dartAt[node]);
    return neighbors;
  }

  /** Moves a node if the drawing stays plane, and says whether it did. */
  move(node: number, toX: number, toY: number): boolean {
    const { x, y, mesh } = this;
    if (!mesh || Math.abs(toX) > WIDEST || Math.abs(toY) > WIDEST) return false;
    const { ends, rings } = mesh;
    let dart = this.dartAt[node];
    do {
      const one = ends[dart ^ 1];
      const other = ends[(dart = rings.clockwise[dart]) ^ 1];
      const alongX = x[other] - x[one];
      const alongY = y[other] - y[one];
      const before = alongX * (y[node] - y[one]) - alongY * (x[node] - x[one]);
      const after = alongX * (toY - y[one]) - alongY * (toX - x[one]);
      if (before * after <= 0) return false;
    } while (dart !== this.dartAt[node]);
    [x[node], y[node]] = [toX, toY];
    return true;
  }
}

/** A triangulation whose first darts are the shape's, and a dart that has its outer face on the left. */
function meshOf(shape: Shape, random: Random): { mesh: Triangulated; base: number } {
  const { ends, outerFace } = shape;
  if (outerFace) {
    const rotation = embed(shape) as Rotation;
    const dart = ends.findIndex((node, at) => node === outerFace[0] && ends[at ^ 1] === outerFace[1]);
    const isOnLeft = ends[rotation[dart ^ 1] ^ 1] === outerFace[2];
    return { mesh: triangulateEmbedding(shape, rotation), base: isOnLeft ? dart : dart ^ 1 };
  }
  const mesh = shape.rotation
    ? triangulateEmbedding(shape, shape.rotation)
    : (triangulate(shape) as Triangulated);
  // Links between the components follow the shape's edges. With a link outside, its two components lie side
  // by side. With any other edge outside, the rest often lies in a face of that edge's component.
  const links = 2 * (findComponents(shape).count - 1);
  const isApart = links > 0 && (ends.length === 0 || random.chance(1 / 3));
  return {
    mesh,
    base: isApart ? between(ends.length, ends.length + links - 1, random) : random.below(ends.length),
  };
}
