import { Bytes, Int32s } from '../../runtime/typed-arrays.js';
import { findComponents } from '../components.js';
import type { EdgeList, Rotation } from '../edge-list.js';
import { Rings } from '../rings.js';
import { simplify } from '../simple-graph.js';
import { embed } from './planarity.js';

/** A simple plane graph whose faces are all triangles. */
export interface Triangulated extends EdgeList {
  readonly rings: Rings;
}

/**
 * Drops loops and repeated edges from a graph of 3 nodes or more, and adds edges until every face is a
 * triangle, in linear time. Returns undefined if the graph is not planar.
 */
export function triangulate(graph: EdgeList): Triangulated | undefined {
  const connected = connect(simplify(graph));
  const rotation = embed(connected);
  return rotation && triangulateEmbedding(connected, rotation);
}

/** The same for a connected simple graph, within the faces of a given embedding. */
export function triangulateEmbedding(graph: EdgeList, rotation: Rotation): Triangulated {
  const filling = new Filling(graph, rotation);
  filling.bypassCutNodes();
  filling.splitFaces();
  return filling;
}

/** Strings the components together. */
function connect(graph: EdgeList): EdgeList {
  const { count, componentOf } = findComponents(graph);
  const ends = new Int32s(graph.ends.length + 2 * (count - 1));
  ends.set(graph.ends);
  for (let node = 1, joined = 1, dart = graph.ends.length; joined < count; node++) {
    if (componentOf[node] !== joined) continue;
    ends[dart++] = node - 1;
    ends[dart++] = node;
    joined++;
  }
  return { order: graph.order, ends };
}

/** A connected simple plane graph, with room for all the edges of a triangulation. */
class Filling implements Triangulated {
  readonly order: number;
  readonly ends: Int32Array;
  readonly rings: Rings;
  private dartCount: number;

  constructor(graph: EdgeList, rotation: Rotation) {
    this.order = graph.order;
    this.ends = new Int32s(6 * graph.order - 12);
    this.ends.set(graph.ends);
    this.dartCount = graph.ends.length;
    this.rings = new Rings(this.ends.length, rotation);
  }

  /** Where a face comes back to a node, that node separates the two beside it, so they can be joined. */
  bypassCutNodes(): void {
    const { ends } = this;
    const isWalked = new Bytes(ends.length);
    const lastFaceAt = new Int32s(this.order).fill(-1);
    for (let first = 0, given = this.dartCount; first < given; first++) {
      if (isWalked[first]) continue;
      isWalked[first] = 1;
      lastFaceAt[ends[first]] = first;
      const last = this.rings.counterclockwise[first] ^ 1;
      for (let dart = first, onward = first; onward !== last;) {
        onward = this.next(dart);
        isWalked[onward] = 1;
        dart = lastFaceAt[ends[onward]] === first ? this.cutCorner(dart) : onward;
        lastFaceAt[ends[onward]] = first;
      }
    }
  }

  /**
   * Fans out from each node in turn. Where the edge v–b exists already, it passes
   * outside the face and keeps a from c, so a–c can be added in its place.
   *
   *      .-------.
   *     v -- a -- b -- c
   *           `-------'
   */
  splitFaces(): void {
    const { order, ends } = this;
    const { clockwise } = this.rings;
    const dartAt = new Int32s(order);
    for (let dart = 0; dart < this.dartCount; dart++) dartAt[ends[dart]] = dart;
    const neighborOf = new Int32s(order).fill(-1);
    for (let node = 0; node < order; node++) {
      let dart = dartAt[node];
      do {
        neighborOf[ends[dart ^ 1]] = node;
        dart = clockwise[dart];
      } while (dart !== dartAt[node]);
      do {
        for (let side = dart; ends[this.next(this.next(side)) ^ 1] !== node;) {
          const across = ends[this.next(side) ^ 1];
          if (neighborOf[across] === node) this.cutCorner(this.next(side));
          else side = this.cutCorner(side);
          neighborOf[across] = node;
        }
        dart = clockwise[dart];
      } while (dart !== dartAt[node]);
    }
  }

  /** The next dart round the face on the left. */
  private next(dart: number): number {
    return this.rings.clockwise[dart ^ 1];
  }

  /** Closes a triangle over `dart` and the next one. Returns the dart that replaces them in their face. */
  private cutCorner(dart: number): number {
    const arrival = this.next(dart) ^ 1;
    const chord = this.dartCount;
    this.dartCount += 2;
    this.ends[chord] = this.ends[dart];
    this.ends[chord + 1] = this.ends[arrival];
    this.rings.insertBefore(dart, chord);
    this.rings.insertAfter(arrival, chord + 1);
    return chord;
  }
}
