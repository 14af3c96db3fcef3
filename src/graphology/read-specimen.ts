import type { Attributes } from 'graphology-types';
import type { Shape } from '../algorithms/edge-list.js';
import { degreesOf } from '../algorithms/incidence.js';
import { appendTo } from '../algorithms/lists.js';
import type { Point } from '../algorithms/plane-drawing.js';
import type { Plan } from '../families/plan.js';
import { edit } from '../shrink/edit/edit.js';
import { fixedLabel, optionalKey } from '../shrink/labels.js';
import { obeys } from '../shrink/space.js';
import { forwardArcs, type Key, type Label, type Labels, type Specimen } from '../shrink/specimen.js';
import { areDefaultKeys, canHoldKey } from './keys.js';
import { type AnyGraph, isGraph, type KeyedGraph, readGraph } from './read-graph.js';
import { copyOf } from './values.js';

/** The specimen of a graph that meets a plan's constraints. Graph attributes foreign to the plan are left out. */
export function readSpecimen(graph: unknown, plan: Plan): Specimen | undefined {
  if (!isGraph(graph)) return undefined;
  const { direction, terminals: terminalCount, rules } = plan.dress;
  const keyed = readGraph(graph, 'readSpecimen');
  if (keyed.isDirected.includes(direction.value ? 0 : 1) || !keyed.nodeKeys.every(canHoldKey))
    return undefined;

  const attributes = graph.getAttributes();
  const terminals = terminalCount === undefined ? undefined : nodesNamed(attributes.terminals, keyed);
  if (terminals?.length !== terminalCount || new Set(terminals).size !== (terminalCount ?? 0))
    return undefined;

  const labels = labelsOf(graph, keyed, plan);
  if (!labels) return undefined;

  // In a multigraph, opposite arcs may be one two-way edge or two edges.
  for (const pairsArcs of direction.hasTwoWayEdges ? [true, false] : [false]) {
    const { arcs, twins } = pairsArcs ? pairArcs(keyed) : { arcs: forwardArcs(keyed), twins: [] };
    const bare = edit({ order: keyed.order, ends: keyed.ends }, { deleteEdges: twins }).shape;
    const shape = plan.contains(bare) ? bare : withStructure(bare, twins, keyed, attributes, plan);
    const specimen = shape && { shape, arcs, terminals, ...labels };
    if (specimen && obeys(rules, specimen)) return specimen;
  }
  return undefined;
}

function nodesNamed(keys: unknown, { nodeNamed }: KeyedGraph): number[] | undefined {
  if (!Array.isArray(keys)) return undefined;
  const nodes = Array.from(keys, (key) => nodeNamed.get(key) ?? -1);
  return nodes.includes(-1) ? undefined : nodes;
}

/** The twins are the arcs that oppose an earlier one. `arcs` are the darts of the graph without them. */
function pairArcs({ order, ends }: KeyedGraph): { arcs: Int32Array; twins: number[] } {
  const arcs = new Int32Array(ends.length >> 1);
  const twins: number[] = [];
  const unpaired = new Map<number, number[]>();
  arcs.forEach((_, arc) => {
    const [source, target] = ends.subarray(2 * arc);
    const opposite = unpaired.get(target * order + source)?.pop();
    arcs[arc] = opposite === undefined ? 2 * (arc - twins.length) : opposite + 1;
    if (opposite !== undefined) twins.push(arc);
    else if (source !== target) appendTo(unpaired, source * order + target, arcs[arc]);
  });
  return { arcs, twins };
}

/** The shape with the root, outer face and embedding of the graph's attributes, if it then meets the plan. */
function withStructure(
  bare: Shape,
  twins: readonly number[],
  keyed: KeyedGraph,
  attributes: Attributes,
  plan: Plan,
): Shape | undefined {
  const { nodeKeys, edgeKeys, nodeNamed } = keyed;
  const root = nodeNamed.get(attributes.root);
  const lists = nodeKeys.map((key) => attributes.embedding?.[key]);
  const embedded = plan.multi
    ? edit(
        embed({ order: keyed.order, ends: keyed.ends, root }, lists, (dart) => edgeKeys[dart >> 1]),
        {
          deleteEdges: twins,
        },
      ).shape
    : embed({ ...bare, root }, lists, (dart) => nodeKeys[bare.ends[dart ^ 1]]);
  const shape = { ...embedded, outerFace: nodesNamed(attributes.outerFace, keyed) };
  return plan.contains(shape) ? shape : undefined;
}

/** Adds the rotation that the lists give, if each names every dart of its node once. */
function embed(shape: Shape, lists: readonly unknown[], nameOf: (dart: number) => string): Shape {
  const { ends, root } = shape;
  const degrees = degreesOf(shape);
  const dartsNamed = new Map<string, number[]>();
  ends.forEach((node, dart) => {
    const name = `${node} ${nameOf(dart)}`;
    dartsNamed.set(name, [dart, ...(dartsNamed.get(name) ?? [])].slice(0, 2));
  });

  const rotation = new Int32Array(ends.length);
  let rootDart: number | undefined;
  for (const [node, list] of lists.entries()) {
    if (!Array.isArray(list) || list.length !== degrees[node]) return shape;
    const darts = Array.from(list, (name) => dartsNamed.get(`${node} ${String(name)}`)?.pop() ?? -1);
    if (darts.includes(-1)) return shape;
    darts.forEach((dart, place) => (rotation[dart] = darts[(place + 1) % darts.length]));
    if (node === root) rootDart = darts[0];
  }
  return { ...shape, rotation, rootDart };
}

/** Undefined unless the graph has the weights and positions that the plan asks for. */
function labelsOf(
  graph: AnyGraph,
  { nodeKeys }: KeyedGraph,
  { dress, constraints }: Plan,
): Labels | undefined {
  const onNodes = graph.mapNodes((_node, attributes) => attributes);
  const onEdges = graph.mapEdges((_edge, attributes) => attributes);
  const steps = dress.weights && onEdges.map(({ weight }) => dress.weights?.numberOf(weight) ?? -1);
  const positions = dress.hasPositions ? onNodes.map(({ x, y }) => ({ x, y })) : undefined;
  const isWhole = ({ x, y }: Point): boolean => Number.isSafeInteger(x) && Number.isSafeInteger(y);
  if (steps?.includes(-1) || positions?.every(isWhole) === false) return undefined;

  const hasArbitraryKeys = typeof (constraints as { nodeKeys?: unknown }).nodeKeys === 'object';
  return {
    keys: areDefaultKeys(nodeKeys)
      ? undefined
      : nodeKeys.map<Key>(hasArbitraryKeys ? fixedLabel : optionalKey),
    nodeAttributes: labelsWithout(onNodes, positions ? ['x', 'y'] : []),
    edgeAttributes: labelsWithout(onEdges, steps ? ['weight'] : []),
    positions,
    weights: steps && dress.weights?.labelsAt(steps),
  };
}

/** Copies of the attributes, less some names, unless nothing is left of any. */
function labelsWithout(list: readonly Attributes[], names: readonly string[]): Label<object>[] | undefined {
  const copies = list.map((attributes) => copyOf(attributes) as Attributes);
  for (const copy of copies) for (const name of names) Reflect.deleteProperty(copy, name);
  return copies.some((copy) => Reflect.ownKeys(copy).length > 0) ? copies.map(fixedLabel) : undefined;
}
