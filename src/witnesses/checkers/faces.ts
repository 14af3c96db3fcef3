import { appendTo } from '../../algorithms/lists.js';
import { DisjointSets } from '../../algorithms/union-find.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { checkOptions, flag } from '../../input/options.js';
import {
  type EdgeName,
  Fault,
  firstFault,
  type List,
  readLists,
  showCount,
  showEdge,
  showNode,
} from './answers.js';
import { readWalks, type Walks } from './face-walks.js';

/**
 * The conventions that a list of faces follows. The defaults are those of `facesOf`.
 *
 * @example
 * const bounded: FaceListOptions = { outerFace: false };
 * checkFaces(graphOf(3, [[0, 1], [1, 2], [2, 0]]), [[0, 1, 2]], bounded); // undefined
 */
export interface FaceListOptions {
  /**
   * Whether each component's outer face is listed. Without it, any one face of each is left out.
   * @defaultValue true
   */
  outerFace?: boolean;
  /**
   * Whether a node without edges has the face `[node]`, which is its outer face.
   * @defaultValue true
   */
  loneNodes?: boolean;
}

/**
 * Returns undefined if `faces` are those of some planar embedding, and else a sentence on their first
 * fault. A face is the nodes or the edges on a walk round it, from any start and in either direction. Each
 * component has its own outer face, as in `facesOf`. Takes close to linear time.
 *
 * @example
 * checkFaces(graphOf(4, [[0, 1], [1, 2], [2, 0], [2, 3]]), [[0, 1, 2], [0, 1, 2, 3, 2]]); // undefined
 */
export function checkFaces(
  graph: AnyGraph,
  faces: List<List<EdgeName>>,
  options: FaceListOptions = {},
): string | undefined {
  return firstFault('checkFaces', graph, (keyed) => {
    checkOptions(options, { outerFace: flag, loneNodes: flag });
    const { outerFace = true, loneNodes = true } = options;
    const components = new DisjointSets(keyed.order);
    keyed.ends.forEach((node, dart) => components.join(node, keyed.ends[dart ^ 1]));
    const hasLoneFaces = outerFace && loneNodes;
    readWalks(keyed, readLists(faces, 'face'), hasLoneFaces, (walks) => {
      checkLoneNodes(keyed, walks.loneNodes, hasLoneFaces);
      const open = openSidesOf(keyed, walks);
      if (outerFace && open.length > 0)
        throw new Fault(`${lacksSide(keyed, open[0])} Pass outerFace: false if outer faces are left out.`);
      const whole = {
        ...walks,
        faces: walks.faces.concat(outerFace ? [] : outerFacesOf(keyed, open, components)),
      };
      checkEulersFormula(keyed, whole, components, outerFace);
      checkGlued(keyed, whole);
    });
  });
}

/*
 * Why these checks are enough. Take each face as a polygon, and glue two sides for each edge. If the result
 * is connected, it is a closed surface, so its corners − edges + faces is at most 2. It has at least one
 * corner for each node. So if nodes − edges + faces is 2 already, it has no more corners than nodes, and is
 * a sphere with the graph on it. Neither the direction of a face nor the order of its sides matters.
 */

function checkLoneNodes(graph: KeyedGraph, listed: readonly number[], areWanted: boolean): void {
  const counts = new Int32Array(graph.order).fill(areWanted ? 1 : 0);
  for (const node of graph.ends) counts[node] = 0;
  for (const node of listed) counts[node]--;
  const node = counts.findIndex((count) => count !== 0);
  if (node < 0) return;
  const flaw = counts[node] > 0 ? 'no face' : 'a face too many';
  throw new Fault(
    `The list has ${flaw} for ${showNode(graph, node)}, which has no edges. The options loneNodes and outerFace set whether it has one.`,
  );
}

/** An edge once for each of its sides that is on no face. */
function openSidesOf(graph: KeyedGraph, { faces, bundleOf }: Walks): number[] {
  const open = new Int32Array(bundleOf.length);
  for (const bundle of bundleOf) open[bundle] += 2;
  for (const bundle of faces.flat()) {
    if (open[bundle]-- > 0) continue;
    throw new Fault(
      `The faces pass along ${showEdge(graph, bundle)} more than twice, but an edge has two sides.`,
    );
  }
  return Array.from(open).flatMap((count, bundle) => new Array<number>(count).fill(bundle));
}

function lacksSide(graph: KeyedGraph, edge: number): string {
  return `A side of ${showEdge(graph, edge)} is on no face.`;
}

/** An even number of open sides meet at each node, so those that hang together make one closed walk. */
function outerFacesOf(graph: KeyedGraph, open: readonly number[], components: DisjointSets): number[][] {
  const { order, ends } = graph;
  const walks = new DisjointSets(order);
  for (const edge of open) walks.join(ends[2 * edge], ends[2 * edge + 1]);
  const faces = new Map<number, number[]>();
  for (const edge of open) appendTo(faces, components.find(ends[2 * edge]), edge);
  for (const face of faces.values()) {
    const apart = face.find((edge) => walks.find(ends[2 * edge]) !== walks.find(ends[2 * face[0]]));
    if (apart === undefined) continue;
    throw new Fault(
      `${lacksSide(graph, face[0])} Nor is one of ${showEdge(graph, apart)}, and one outer face cannot have both.`,
    );
  }
  const closed = ends.find((node) => !faces.has(components.find(node)));
  if (closed === undefined) return [...faces.values()];
  throw new Fault(`The faces leave no outer face for the component of ${showNode(graph, closed)}.`);
}

function checkEulersFormula(
  graph: KeyedGraph,
  { faces }: Walks,
  components: DisjointSets,
  hasOuterFace: boolean,
): void {
  const { order, ends } = graph;
  const [found, wanted] = [new Int32Array(order), new Int32Array(order).fill(2)];
  for (let node = 0; node < order; node++) wanted[components.find(node)]--;
  for (let dart = 0; dart < ends.length; dart += 2) wanted[components.find(ends[dart])]++;
  for (const [edge] of faces) found[components.find(ends[2 * edge])]++;
  for (const node of ends) {
    const [has, needs] = [found, wanted].map(
      (counts) => counts[components.find(node)] - (hasOuterFace ? 0 : 1),
    );
    if (has === needs) continue;
    throw new Fault(
      `The component of ${showNode(graph, node)} has ${showCount(has, 'face')}, but Euler's formula asks for ${needs}.`,
    );
  }
}

/**
 * Whether the sides can be paired so that each component's faces hang together. All faces along a bundle of
 * parallel edges can, since exchanging the partners of two pairs joins their surfaces. A loop cuts the
 * sphere in two, so k loops at a node must lie between k + 1 pieces, and can then join those as a tree.
 */
function checkGlued(graph: KeyedGraph, { faces, bundleOf }: Walks): void {
  const { ends } = graph;
  const facesAlong = new Map<number, number[]>();
  faces.forEach((face, at) => face.forEach((bundle) => appendTo(facesAlong, bundle, at)));
  const pieces = new DisjointSets(faces.length);
  const glue = (along: number[]): number => along.filter((face) => pieces.join(face, along[0])).length;
  const isLoop = (edge: number): boolean => ends[2 * edge] === ends[2 * edge + 1];
  for (const [bundle, along] of facesAlong) if (!isLoop(bundle)) glue(along);
  for (const [bundle, along] of facesAlong) {
    if (!isLoop(bundle) || glue(along) === along.length / 2) continue;
    throw new Fault(
      `The faces do not make an inside and an outside for each loop at ${showNode(graph, ends[2 * bundle])}.`,
    );
  }

  const pieceOf = (edge: number): number => pieces.find((facesAlong.get(bundleOf[edge]) as number[])[0]);
  const firstEdges = new Map<number, number>();
  ends.forEach((node, dart) => {
    const first = firstEdges.get(node) ?? dart >> 1;
    firstEdges.set(node, first);
    if (pieceOf(first) === pieceOf(dart >> 1)) return;
    throw new Fault(
      `The faces at ${showNode(graph, node)} form more than one ring round it: none leads from ${showEdge(graph, first)} to ${showEdge(graph, dart >> 1)}.`,
    );
  });
}
