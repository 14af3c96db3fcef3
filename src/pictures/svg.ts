import { edgeCountOf } from '../algorithms/edge-list.js';
import type { GraphData } from '../graphology/graph-data.js';
import { ConstraintError } from '../input/constraint-error.js';
import { type Figure, figureOf } from './figure.js';
import { COLORS, element, rounded } from './markup.js';
import { pack } from './pack.js';

const NODE_LIMIT = 500;
const EDGE_LIMIT = 1500;
export const FIGURE_LIMIT = 100;
const MARGIN = 18;

/** One picture. Several graphs share it, each in a frame of its own. */
export function writeSvg(
  graphs: Iterable<GraphData>,
  announce?: (place: number, count: number) => void,
): string {
  const all: GraphData[] = [];
  for (const data of graphs) {
    if (data.order > NODE_LIMIT || edgeCountOf(data) > EDGE_LIMIT) {
      throw new ConstraintError(
        `svg is limited to ${NODE_LIMIT} nodes and ${EDGE_LIMIT} edges, and this graph has ` +
          `${data.order} and ${edgeCountOf(data)}. Use dot, and draw it with Graphviz.`,
      );
    }
    if (all.push(data) > FIGURE_LIMIT) {
      throw new ConstraintError(`one picture holds at most ${FIGURE_LIMIT} graphs. Draw fewer at a time.`);
    }
  }
  const figures = all.map((data, index) => {
    announce?.(index + 1, all.length);
    return withMargin(figureOf(data));
  });
  const packing = pack(
    figures.map(({ box }) => box),
    0,
  );
  const [width, height] = [Math.ceil(packing.width), Math.ceil(packing.height)];
  const content = figures.map(({ markup, box }, index) => {
    const { x, y } = packing.offsets[index];
    const [left, top] = [box.left + 4, box.top + 4];
    const outline = { x: left, y: top, width: box.right - left - 4, height: box.bottom - top - 4, rx: 6 };
    const frame =
      figures.length > 1 ? element('rect', { ...outline, fill: 'none', stroke: COLORS.faded }) : '';
    return element('g', { transform: `translate(${rounded(x)} ${rounded(y)})` }, `${frame}\n${markup}\n`);
  });
  const settings = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Helvetica, Arial, sans-serif',
    'text-anchor': 'middle',
    'stroke-linejoin': 'round',
  };
  // Its own background keeps the picture readable on a dark page.
  const background = element('rect', { width, height, rx: 6, fill: COLORS.paper });
  return `${element('svg', settings, `\n${background}\n${content.join('\n')}\n`)}\n`;
}

function withMargin({ markup, box }: Figure): Figure {
  const { left, top, right, bottom } = box;
  return {
    markup,
    box: { left: left - MARGIN, top: top - MARGIN, right: right + MARGIN, bottom: bottom + MARGIN },
  };
}
