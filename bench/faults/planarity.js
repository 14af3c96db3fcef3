import { blocksOf } from 'fast-check-planar';

/** Euler's bound, and then path addition on each block (Demoucron, Malgrange and Pertuiset, 1964). */
function testPlanarity(graph, fault) {
  if (graph.order < 5) return true;
  const pairs = graph.mapEdges((_edge, _attributes, ...ends) => ends.slice(0, 2).sort());
  const distinct = new Set(pairs.filter(([source, target]) => source !== target).map(String));
  const size = fault === 'counts repeats' ? graph.size : distinct.size;
  if (size > 3 * graph.order - (fault === 'bound off by one' ? 7 : 6)) return false;

  return blocksOf(graph).every((block) => {
    const neighbors = new Map();
    for (const [source, target] of block.map((edge) => graph.extremities(edge))) {
      neighbors.set(source, (neighbors.get(source) ?? new Set()).add(target));
      neighbors.set(target, (neighbors.get(target) ?? new Set()).add(source));
    }
    return neighbors.size < 5 || embedBlock(neighbors, fault);
  });
}

/** Starts from one edge, and draws a path across a face until none is left. Uses up `undrawn`. */
function embedBlock(undrawn, fault) {
  const [[start, [second]]] = undrawn;
  const faces = [[start, second]];
  const drawn = new Set();
  const draw = (path) =>
    path.forEach((node, place) => {
      drawn.add(node);
      for (const other of [path[place - 1], path[place + 1]]) undrawn.get(node).delete(other);
    });
  draw(faces[0]);

  for (;;) {
    const choices = fragmentsOf(undrawn, drawn).map(({ contacts, path }) => ({
      path,
      homes: faces.filter((face) => contacts.every((node) => face.includes(node))),
    }));
    if (choices.length === 0) return true;
    if (choices.some(({ homes }) => homes.length === 0)) return false;
    const forced = fault === 'no priority' ? undefined : choices.find(({ homes }) => homes.length === 1);
    const { path, homes } = forced ?? choices[0];

    const from = homes[0].indexOf(path[0]);
    const face = [...homes[0].slice(from), ...homes[0].slice(0, from)];
    const to = face.indexOf(path.at(-1));
    const halves = [
      [...face.slice(0, to), ...path.slice(1).reverse()],
      [...face.slice(to), ...path.slice(0, -1)],
    ];
    faces.splice(faces.indexOf(homes[0]), 1, ...halves);
    draw(path);
  }
}

/** Each undrawn piece: the drawn nodes that it touches, and a path through it between two of them. */
function fragmentsOf(undrawn, drawn) {
  const fragments = [];
  const seen = new Set();
  for (const start of drawn) {
    for (const first of undrawn.get(start)) {
      if (seen.has(first)) continue;
      const paths = new Map([[first, [start, first]]]);
      for (const [node, path] of paths) {
        if (drawn.has(node)) continue;
        seen.add(node);
        for (const next of undrawn.get(node)) {
          if (next !== start && !paths.has(next)) paths.set(next, [...path, next]);
        }
      }
      const ends = [...paths.keys()].filter((node) => drawn.has(node));
      fragments.push({ contacts: [start, ...ends], path: paths.get(ends[0]) });
    }
  }
  return fragments;
}

// Every generator gives planar graphs only.
const holds = (graph, fault) => testPlanarity(graph, fault);

export default [
  { name: 'planarity: refuses exactly 3n - 6 edges', fault: 'bound off by one', holds },
  { name: 'planarity: counts parallel edges', fault: 'counts repeats', holds, multi: true },
  { name: 'planarity: forced paths do not go first', fault: 'no priority', holds },
];
