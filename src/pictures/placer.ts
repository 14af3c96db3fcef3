import { bestOf } from '../algorithms/lists.js';
import type { Point } from '../algorithms/plane-drawing.js';
import { type Box, boxesMeet, boxOf, distance, distanceToPath, lengthOf, pointAlong } from './geometry.js';
import type { Layout } from './layout/layout.js';

/** The half width and half height of something drawn. */
export interface Extent {
  readonly across: number;
  readonly down: number;
}

export interface Arrow {
  readonly tip: Point;
  readonly base: Point;
}

const ARROW_LENGTH = 11;
const ARROW_EXTENT = { across: 4, down: 4 };
/** More room than this, in pixels, makes nothing easier to read. */
const ENOUGH = 3;
/** Past this many edges the first choice is taken, to save time. */
const SEARCH_LIMIT = 300;
const LABEL_SHARES = [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78];

/** Finds room for arrowheads and labels, one after another. */
export class Placer {
  private readonly taken: (Point & Extent)[];
  private readonly boxes: Box[];

  constructor(
    private readonly layout: Layout,
    private readonly nodeExtents: readonly Extent[],
  ) {
    this.taken = layout.nodes.map((center, node) => ({ ...center, ...nodeExtents[node] }));
    this.boxes = layout.paths.map(boxOf);
  }

  /** The corners of all that has a place. */
  get corners(): Point[] {
    return this.taken.flatMap(({ x, y, across, down }) => [
      { x: x - across, y: y - down },
      { x: x + across, y: y + down },
    ]);
  }

  /** At the rim of the target, or further back where edges arrive too close together. */
  arrow(edge: number, target: number): Arrow {
    const backwards = this.layout.paths[edge].toReversed();
    const [center] = backwards;
    const { across, down } = this.nodeExtents[target];
    const isInside = ({ x, y }: Point): boolean =>
      Math.hypot(Math.max(0, Math.abs(x - center.x) - across + down), y - center.y) < down;
    const length = lengthOf(backwards);
    let rim = down;
    while (rim < length && isInside(pointAlong(backwards, rim))) rim++;
    const choices: (Point & Arrow)[] = [];
    for (let back = rim; choices.length === 0 || back < Math.min(length / 2, 200); back += 6) {
      const [tip, base] = [pointAlong(backwards, back), pointAlong(backwards, back + ARROW_LENGTH)];
      choices.push({ ...pointAlong(backwards, back + 0.8 * ARROW_LENGTH), tip, base });
    }
    return this.take(choices, ARROW_EXTENT, edge, 1);
  }

  /** On the edge, near its middle. */
  edgeLabel(edge: number, extent: Extent): Point {
    const path = this.layout.paths[edge];
    const length = lengthOf(path);
    return this.take(
      LABEL_SHARES.map((share) => pointAlong(path, share * length)),
      extent,
      edge,
    );
  }

  /** Beside the node, between its edges. */
  nodeLabel(node: number, extent: Extent): Point {
    const [{ x, y }, { across, down }] = [this.layout.nodes[node], this.nodeExtents[node]];
    const choices = Array.from({ length: 16 }, (_, step) => ({
      x: x + (across + extent.across + ENOUGH) * Math.sin((step * Math.PI) / 8),
      y: y - (down + extent.down + ENOUGH) * Math.cos((step * Math.PI) / 8),
    }));
    return this.take(choices, extent, -1);
  }

  private take<Choice extends Point>(
    choices: Choice[],
    extent: Extent,
    ownEdge: number,
    enough = ENOUGH,
  ): Choice {
    const chosen =
      this.boxes.length > SEARCH_LIMIT
        ? choices[0]
        : bestOf(choices, (center) => Math.min(enough, this.roomAt(center, extent, ownEdge)));
    this.taken.push({ x: chosen.x, y: chosen.y, ...extent });
    return chosen;
  }

  /** Everything is taken as a level bar with round ends. */
  private roomAt(center: Point, { across, down }: Extent, ownEdge: number): number {
    const reach = Math.max(0, across - down);
    let room = ENOUGH;
    for (const other of this.taken) {
      const apart = Math.max(0, Math.abs(other.x - center.x) - reach - (other.across - other.down));
      room = Math.min(room, distance({ x: apart, y: other.y }, { x: 0, y: center.y }) - down - other.down);
    }
    const spot = boxOf([center]);
    this.boxes.forEach((box, edge) => {
      if (edge === ownEdge || !boxesMeet(spot, box, across + ENOUGH)) return;
      for (const shift of [-reach, 0, reach]) {
        room = Math.min(
          room,
          distanceToPath({ x: center.x + shift, y: center.y }, this.layout.paths[edge]) - down,
        );
      }
    });
    return room;
  }
}
