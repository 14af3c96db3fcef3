import type { Attributes } from 'graphology-types';
import type { Point } from '../algorithms/plane-drawing.js';
import { edgeKeyOf, type GraphData, isArc, keyOf } from '../graphology/graph-data.js';
import { isScalar } from '../graphology/values.js';
import { type Box, boxOf } from './geometry.js';
import { type Layout, layOut, NODE_RADIUS } from './layout/layout.js';
import { type Caption, type Marks, marksOf, VALUE_LENGTH } from './marks.js';
import {
  centeredText,
  COLORS,
  element,
  escape,
  pointList,
  type Settings,
  shortened,
  shortenedKey,
  textWidth,
} from './markup.js';
import { type Arrow, type Extent, Placer } from './placer.js';

const KEY_SIZE = 13;
const VALUE_SIZE = 12;
const CAPTION_SIZE = 12;
const CAPTION_HEIGHT = 18;
const KEY_LENGTH = 14;

/** The markup of one graph with its captions, and the box that it fills. */
export interface Figure {
  readonly markup: string;
  readonly box: Box;
}

export function figureOf(data: GraphData): Figure {
  const marks = marksOf(data);
  const keys = Array.from({ length: data.order }, (_, node) => shortenedKey(keyOf(data, node), KEY_LENGTH));
  const extents = keys.map((key) => ({
    across: Math.max(NODE_RADIUS, textWidth(key, KEY_SIZE) / 2 + 5),
    down: NODE_RADIUS,
  }));
  const edgeValues = valuesOf(
    data.edgeAttributes,
    marks.edgeAttribute === undefined ? [] : [marks.edgeAttribute],
  );
  const nodeValues = valuesOf(data.nodeAttributes, marks.nodeAttributes);
  const layout =
    marks.layout ?? stretched(layOut(marks.shape), extents, [...edgeValues.values(), ...nodeValues.values()]);
  const placer = new Placer(layout, extents);

  const edges = layout.paths.map((path, edge) => {
    const { color, width } = strokeOf(marks, edge);
    const line = element('polyline', {
      points: pointList(path),
      fill: 'none',
      stroke: color,
      'stroke-width': width,
    });
    const head = isArc(data, edge) ? arrowhead(placer.arrow(edge, data.ends[2 * edge + 1]), color) : '';
    const role = marks.obstruction.has(edge) ? 'edge obstruction' : 'edge';
    return element(
      'g',
      { class: role },
      tooltip(edgeKeyOf(data, edge), data.edgeAttributes?.[edge]) + line + head,
    );
  });
  const nodes = layout.nodes.map((center, node) => {
    const body = nodeBody(marks, node, center, extents[node]);
    const text = centeredText(keys[node], center, KEY_SIZE, COLORS.ink);
    const role = marks.terminals.has(node) ? 'node terminal' : 'node';
    return element(
      'g',
      { class: role },
      tooltip(keyOf(data, node), data.nodeAttributes?.[node]) + body + text,
    );
  });
  const labels = [
    ...[...edgeValues].map(([edge, text]) => valueLabel(text, placer.edgeLabel(edge, extentOf(text)))),
    ...[...nodeValues].map(([node, text]) => valueLabel(text, placer.nodeLabel(node, extentOf(text)))),
  ];

  const box = boxOf(placer.corners.concat(layout.paths.flat()));
  const captions = marks.captions.map((caption, row) =>
    captionLine(caption, { x: box.left, y: box.bottom + CAPTION_HEIGHT * (row + 1.2) }),
  );
  const right = Math.max(
    box.right,
    ...marks.captions.map(({ text }) => box.left + 16 + textWidth(text, CAPTION_SIZE)),
  );
  const bottom = box.bottom + (captions.length > 0 ? CAPTION_HEIGHT * (captions.length + 0.5) : 0);
  return { markup: [edges, nodes, labels, captions].flat().join('\n'), box: { ...box, right, bottom } };
}

/** Makes room for wide keys and values. A stretch keeps edges from crossing. */
function stretched({ nodes, paths }: Layout, extents: readonly Extent[], values: readonly string[]): Layout {
  const zoom = values.length > 0 ? 1.25 : 1;
  const widest = values
    .map(extentOf)
    .concat(extents)
    .reduce((most, { across }) => Math.max(most, across), NODE_RADIUS);
  const stretch = zoom * Math.max(1, (widest + 6) / (zoom * (NODE_RADIUS + 6)));
  const move = ({ x, y }: Point): Point => ({ x: stretch * x, y: zoom * y });
  return { nodes: nodes.map(move), paths: paths.map((path) => path.map(move)) };
}

/** The text of one attribute or a few, for each node or edge that has them. */
function valuesOf(
  all: readonly (Attributes | undefined)[] = [],
  names: readonly string[],
): Map<number, string> {
  const values = new Map<number, string>();
  all.forEach((attributes, index) => {
    const parts = names.map((name) => attributes?.[name]);
    const value = parts.length > 1 ? parts.join(', ') : parts[0];
    if (!isScalar(value)) return;
    // Cutting a number would hide its exponent.
    if (typeof value !== 'number' || `${value}`.length <= VALUE_LENGTH)
      values.set(index, shortened(`${value}`, VALUE_LENGTH));
    else values.set(index, `≈${shortest(value)}`);
  });
  return values;
}

function shortest(value: number): string {
  const plain = `${Number(value.toPrecision(3))}`;
  return plain.length < VALUE_LENGTH ? plain : value.toExponential(2);
}

function extentOf(value: string): Extent {
  return { across: Math.max(7, textWidth(value, VALUE_SIZE) / 2 + 2), down: 7 };
}

function strokeOf({ obstruction, rootEdge }: Marks, edge: number): { color: string; width: number } {
  if (obstruction.has(edge)) return { color: COLORS.obstruction, width: 3 };
  if (edge === rootEdge) return { color: COLORS.rootEdge, width: 3 };
  return { color: obstruction.size > 0 ? COLORS.faded : COLORS.edge, width: 1.5 };
}

/** A terminal has a double rim, and a root has corners, so neither depends on color alone. */
function nodeBody(marks: Marks, node: number, center: Point, extent: Extent): string {
  const [isTerminal, isRoot, isBranch] = [
    marks.terminals.has(node),
    marks.shape.root === node,
    marks.branches.has(node),
  ];
  const fill = isTerminal ? COLORS.terminal : isRoot ? COLORS.root : isBranch ? COLORS.branch : COLORS.node;
  const stroke = isBranch ? COLORS.obstruction : COLORS.ink;
  const rim = (inset: number): string => {
    const inner = { across: extent.across - inset, down: extent.down - inset };
    return bar(center, inner, {
      rx: isRoot ? 3 : inner.down,
      fill,
      stroke,
      'stroke-width': isBranch ? 2 : 1.2,
    });
  };
  return (isTerminal ? rim(-2.5) : '') + rim(isTerminal ? 0.5 : 0);
}

function bar({ x, y }: Point, { across, down }: Extent, settings: Settings): string {
  return element('rect', { x: x - across, y: y - down, width: 2 * across, height: 2 * down, ...settings });
}

function valueLabel(text: string, center: Point): string {
  const patch = bar(center, extentOf(text), { rx: 7, fill: COLORS.paper });
  return element('g', { class: 'value' }, patch + centeredText(text, center, VALUE_SIZE, COLORS.value));
}

function arrowhead({ tip, base }: Arrow, fill: string): string {
  const [sideX, sideY] = [0.4 * (tip.y - base.y), 0.4 * (base.x - tip.x)];
  const corners = [tip, { x: base.x + sideX, y: base.y + sideY }, { x: base.x - sideX, y: base.y - sideY }];
  return element('polygon', { points: pointList(corners), fill });
}

/** The whole key, and every attribute that is a number, a flag or text. */
function tooltip(key: string, attributes: Attributes = {}): string {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    isScalar(value) ? `${name}: ${value}` : [],
  );
  return element('title', {}, escape([key, ...pairs].join(', ')));
}

function captionLine({ text, color }: Caption, { x, y }: Point): string {
  const dot = color ? element('circle', { cx: x + 5, cy: y, r: 5, fill: color, stroke: COLORS.edge }) : '';
  const settings = {
    x: x + (color ? 16 : 0),
    y: y + 4,
    'font-size': CAPTION_SIZE,
    'text-anchor': 'start',
    fill: COLORS.edge,
  };
  return dot + element('text', settings, escape(text));
}
