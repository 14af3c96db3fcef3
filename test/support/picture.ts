/** Reads a picture back from its markup, and measures it with no help from the source. */
export function readPicture(svg: string) {
  const text = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const groups = (role) =>
    [...svg.matchAll(new RegExp(`<g class="${role}( \\w+)?">(.*?)</g>`, 'g'))].map(([, mark, body]) => ({
      mark: mark?.trim(),
      body,
      title: text(/<title>(.*?)<\/title>/.exec(body)?.[1] ?? ''),
      label: text(/<text[^>]*>(.*?)<\/text>/.exec(body)?.[1] ?? ''),
    }));
  const withBox = (group) => {
    const rect = /<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/.exec(group.body);
    const [left, top, width, height] = rect.slice(1).map(Number);
    return { ...group, x: left + width / 2, y: top + height / 2, width, height };
  };
  const pointsOf = (body, tag) =>
    new RegExp(`<${tag} points="(.*?)"`)
      .exec(body)?.[1]
      .split(' ')
      .map((pair) => pair.split(',').map(Number))
      .map(([x, y]) => ({ x, y }));
  return {
    nodes: groups('node').map(withBox),
    values: groups('value').map(withBox),
    edges: groups('edge').map((group) => ({
      ...group,
      path: pointsOf(group.body, 'polyline'),
      arrow: pointsOf(group.body, 'polygon'),
    })),
  };
}

export const gap = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

const segmentsOf = (path) => path.slice(1).map((to, index) => [path[index], to]);
const turn = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

export function gapToPath(point, path) {
  const gaps = segmentsOf(path).map(([from, to]) => {
    const [toFrom, toTo, length] = [gap(point, from), gap(point, to), gap(from, to)];
    const isBeside = Math.abs(toFrom ** 2 - toTo ** 2) < length ** 2;
    return isBeside ? Math.abs(turn(from, to, point)) / length : Math.min(toFrom, toTo);
  });
  return Math.min(...gaps);
}

export function crossings({ edges }) {
  const segments = edges.flatMap(({ path }) => segmentsOf(path));
  let count = 0;
  segments.forEach(([a, b], index) => {
    for (let earlier = 0; earlier < index; earlier++) {
      const [c, d] = segments[earlier];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) count++;
    }
  });
  return count;
}

/** The least distance from a node's center to another's, and to an edge that does not end there. */
export function clearances({ nodes, edges }) {
  const least = (measure) => Math.min(...nodes.map((node) => Math.min(...measure(node))));
  const endsAt = (path, node) => gap(path[0], node) < 0.5 || gap(path.at(-1), node) < 0.5;
  return {
    toNode: least((node) => nodes.filter((other) => other !== node).map((other) => gap(node, other))),
    toEdge: least((node) =>
      edges.filter(({ path }) => !endsAt(path, node)).map(({ path }) => gapToPath(node, path)),
    ),
  };
}

/** The keys of the edges at a node, clockwise on the screen. */
export function clockwiseAt({ edges }, node) {
  return edges
    .flatMap(({ title, path }) => [path, path.toReversed()].map(([start, next]) => ({ title, start, next })))
    .filter(({ start }) => gap(start, node) < 0.5)
    .map(({ title, start, next }) => ({ title, angle: Math.atan2(next.y - start.y, next.x - start.x) }))
    .sort((one, other) => one.angle - other.angle)
    .map(({ title }) => title);
}
