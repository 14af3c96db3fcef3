import type { Point } from '../algorithms/plane-drawing.js';
import type { Box } from './geometry.js';

export interface Packing {
  /** For each box, how far to move it. */
  readonly offsets: readonly Point[];
  readonly width: number;
  readonly height: number;
}

/** Sets boxes in rows, in their order, so that the whole is somewhat wider than tall. */
export function pack(boxes: readonly Box[], gap: number): Packing {
  const widthOf = (box: Box): number => box.right - box.left;
  const heightOf = (box: Box): number => box.bottom - box.top;
  const area = boxes.reduce((sum, box) => sum + (widthOf(box) + gap) * (heightOf(box) + gap), 0);
  const rowWidth = boxes.reduce((most, box) => Math.max(most, widthOf(box)), Math.sqrt(2 * area));
  const offsets: Point[] = [];
  let [width, height] = [0, 0];
  // A low box goes under the one before it, for as long as the row has room.
  let [rowTop, columnLeft, columnRight, columnBottom] = [0, 0, -gap, Infinity];
  for (const box of boxes) {
    let top = columnBottom + gap;
    if (top + heightOf(box) > height || columnLeft + widthOf(box) > rowWidth) {
      columnLeft = columnRight + gap;
      if (columnLeft + widthOf(box) > rowWidth) [rowTop, columnLeft, columnRight] = [height + gap, 0, 0];
      top = rowTop;
    }
    offsets.push({ x: columnLeft - box.left, y: top - box.top });
    columnRight = Math.max(columnRight, columnLeft + widthOf(box));
    columnBottom = top + heightOf(box);
    [width, height] = [Math.max(width, columnRight), Math.max(height, columnBottom)];
  }
  return { offsets, width, height };
}
