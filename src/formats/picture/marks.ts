import { withEdges } from '../../algorithms/connectivity.js';
import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { findObstruction } from '../../algorithms/kuratowski.js';
import { type GraphData, keyOf, nodesNamedBy } from '../graph-data.js';
import { shownAttribute } from '../labels.js';
import { listedDarts, planeRotation } from '../own-embedding.js';
import { COLORS, shortened } from './markup.js';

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
  readonly nodeAttribute?: string;
  readonly edgeAttribute?: string;
  readonly captions: readonly Caption[];
}

export function marksOf(data: GraphData): Marks {
  const { order, ends } = data;
  const [terminals, outerFace, [root]] = ['terminals', 'outerFace', 'root'].map((name) =>
    nodesNamedBy(data, name),
  );
  const listed = data.attributes?.embedding === undefined ? undefined : listedDarts(data);
  const rotation = listed && planeRotation(data, listed);
  const rootDart =
    listed?.by === 'edge' && root !== undefined && ends.length > 0
      ? listed.darts.subarray(listed.start[root], listed.start[root + 1])[0]
      : ends.findIndex((node, dart) => node === outerFace[0] && ends[dart ^ 1] === outerFace[1]);
  const rootEdge = rootDart >= 0 ? rootDart >> 1 : undefined;

  const found = findObstruction(data);
  const degrees = degreesOf(withEdges(data, found?.edges ?? []));
  const branches = [...degrees.keys()].filter((node) => degrees[node] > 2);
  const [nodeAttribute, edgeAttribute] = [data.nodeAttributes, data.edgeAttributes].map((all) =>
    shownAttribute(all),
  );

  const list = (nodes: number[]): string =>
    shortened(nodes.map((node) => shortened(keyOf(data, node), 12)).join(', '), 60);
  const captions = [
    found && { text: `not planar: ${found.kind} on ${list(branches)}`, color: COLORS.obstruction },
    terminals.length > 0 && { text: `terminals: ${list(terminals)}`, color: COLORS.terminal },
    root !== undefined && { text: `root: ${list([root])}`, color: COLORS.root },
    outerFace.length > 0 && { text: `outer face: ${list(outerFace)}` },
    rootEdge !== undefined && { text: 'root edge', color: COLORS.rootEdge },
    edgeAttribute !== undefined && { text: `on edges: ${shortened(edgeAttribute, 30)}` },
    nodeAttribute !== undefined && { text: `beside nodes: ${shortened(nodeAttribute, 30)}` },
    order + edgeCountOf(data) === 0 && { text: 'no nodes' },
  ].filter((caption) => typeof caption === 'object');
  return {
    shape: { order, ends, root, outerFace, rotation },
    terminals: new Set(terminals),
    rootEdge,
    obstruction: new Set(found?.edges),
    branches: new Set(branches),
    nodeAttribute,
    edgeAttribute,
    captions,
  };
}
