import { distancesFrom } from '../algorithms/distances.js';
import { edgeCountOf, type EdgeList, type Shape, withEdges } from '../algorithms/edge-list.js';
import { degreesOf } from '../algorithms/incidence.js';
import { findObstruction } from '../algorithms/planarity/kuratowski.js';
import { type GraphData, keyOf, nodesNamedBy } from '../graphology/graph-data.js';
import { listedDarts, planeRotation } from '../graphology/own-embedding.js';
import { shownAttribute } from './captions.js';
import { givenLayoutOf } from './layout/given.js';
import type { Layout } from './layout/layout.js';
import { COLORS, shortened, shortenedKey } from './markup.js';

/** The most characters of a value that a picture shows. */
export const VALUE_LENGTH = 9;
const MOST_NODES_WITH_COORDINATES = 24;

/** A line under the picture, perhaps after a dot in the color that it explains. */
export interface Caption {
  readonly text: string;
  readonly color?: string;
}

/** What a picture shows beyond nodes and edges. */
export interface Marks {
  /** The graph with its own root, outer face and embedding, as far as they are valid. */
  readonly shape: Shape;
  readonly terminals: ReadonlySet<number>;
  readonly rootEdge?: number;
  /** The edges of a Kuratowski subgraph, and its nodes of degree 3 or more. */
  readonly obstruction: ReadonlySet<number>;
  readonly branches: ReadonlySet<number>;
  /** Where the nodes have positions of their own. */
  readonly layout?: Layout;
  /** What is written beside the nodes: one attribute, or `x` and `y`. */
  readonly nodeAttributes: readonly string[];
  readonly edgeAttribute?: string;
  readonly captions: readonly Caption[];
}

export function marksOf(data: GraphData): Marks {
  const { order, ends } = data;
  const [terminals, outerFace, [root]] = ['terminals', 'outerFace', 'root'].map((name) =>
    nodesNamedBy(data, name),
  );
  const listed = listedDarts(data);
  const rotation = listed && planeRotation(data, listed);
  const rootDart =
    listed?.by === 'edge' && root !== undefined && ends.length > 0
      ? listed.darts.subarray(listed.start[root], listed.start[root + 1])[0]
      : ends.findIndex((node, dart) => node === outerFace[0] && ends[dart ^ 1] === outerFace[1]);
  const rootEdge = rootDart >= 0 ? rootDart >> 1 : undefined;

  const found = findObstruction(data);
  const sides = found ? branchesOf(withEdges(data, found.edges)) : [];
  const layout = givenLayoutOf(data);
  const nodeAttributes = namesBesideNodes(data, layout !== undefined);
  const edgeAttribute = shownAttribute(data.edgeAttributes);

  const list = (nodes: number[]): string =>
    shortened(nodes.map((node) => shortenedKey(keyOf(data, node), 12)).join(', '), 60);
  const captions = [
    found && {
      text: `not planar: ${found.kind} on ${sides.map(list).join(' and ')}`,
      color: COLORS.obstruction,
    },
    terminals.length > 0 && { text: `terminals: ${list(terminals)}`, color: COLORS.terminal },
    root !== undefined && { text: `root: ${list([root])}`, color: COLORS.root },
    outerFace.length > 0 && { text: `outer face: ${list(outerFace)}` },
    rootEdge !== undefined && { text: 'root edge', color: COLORS.rootEdge },
    edgeAttribute !== undefined && { text: `on edges: ${shortened(edgeAttribute, 30)}` },
    nodeAttributes.length > 0 && { text: `beside nodes: ${shortened(nodeAttributes.join(', '), 30)}` },
    layout?.isWidened && { text: 'turned and widened: the true drawing is very thin' },
    order + edgeCountOf(data) === 0 && { text: 'no nodes' },
  ].filter((caption) => typeof caption === 'object');
  return {
    shape: { order, ends, root, outerFace, rotation },
    terminals: new Set(terminals),
    rootEdge,
    obstruction: new Set(found?.edges),
    branches: new Set(sides.flat()),
    layout,
    nodeAttributes,
    edgeAttribute,
    captions,
  };
}

/** A small drawing shows its coordinates, if they are short and it has nothing else to show. */
function namesBesideNodes({ order, nodeAttributes = [] }: GraphData, isPlaced: boolean): string[] {
  const unplaced = nodeAttributes.map((attributes) => ({ ...attributes, x: undefined, y: undefined }));
  const name = shownAttribute(isPlaced ? unplaced : nodeAttributes);
  if (name !== undefined) return [name];
  const areShort = nodeAttributes.every(
    (attributes) => `${attributes?.x}, ${attributes?.y}`.length <= VALUE_LENGTH,
  );
  return isPlaced && order <= MOST_NODES_WITH_COORDINATES && areShort ? ['x', 'y'] : [];
}

/** The five branch nodes of a subdivided K5, or the two sides of a K3,3. */
function branchesOf(subdivision: EdgeList): number[][] {
  const { order, ends } = subdivision;
  const degrees = degreesOf(subdivision);
  const branches = [...degrees.keys()].filter((node) => degrees[node] > 2);
  if (branches.length === 5) return [branches];
  // With the other branch nodes cut apart, the first reaches just the stubs of its three opposites.
  const stubs = ends.map((node, dart) => (degrees[node] > 2 && node !== branches[0] ? order + dart : node));
  const reached = distancesFrom({ order: order + ends.length, ends: stubs }, [branches[0]]);
  const opposite = ends.filter((_, dart) => reached[order + dart] > 0);
  return [false, true].map((side) => branches.filter((node) => opposite.includes(node) === side));
}
