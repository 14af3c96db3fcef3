import type { AbstractGraph, Attributes } from 'graphology-types';
import { edgeCountOf } from '../algorithms/edge-list.js';
import { addIfNew, firstRepeatIn, numbersBelow } from '../algorithms/lists.js';
import { hasLoop, simpleEdgesOf } from '../algorithms/simple-graph.js';
import { edit } from '../shrink/edit/edit.js';
import { follow } from '../shrink/edit/follow.js';
import { loopsOf } from '../shrink/edit/parts.js';
import { attributesLabel, optionalKey, textsOf } from '../shrink/labels.js';
import type { Rule, Space } from '../shrink/space.js';
import { arcEndsOf, forwardArcs, type Label, type Specimen } from '../shrink/specimen.js';
import { areDefaultKeys, defaultEdgeKey, pairKey } from './keys.js';
import { printable } from './print.js';
import { readGraph } from './read-graph.js';
import { attributesIn, edgeAttributesOf, nodeAttributesOf, nodeKeysOf } from './specimen-attributes.js';
import { copyOf } from './values.js';

/** No other graph can be drawn in place of a given one, so it is worth more work. `maxCalls` bounds that. */
const EFFORT = 10;

/** Any graphology graph as a specimen, and specimens as graphs of its kind. Each of its edges is one of the shape. */
export class GivenGraph {
  readonly specimen: Specimen;
  private readonly blank: AbstractGraph;

  /** Attributes named in `kept` are never dropped. */
  constructor(
    graph: AbstractGraph,
    caller: string,
    readonly kept: readonly string[] = [],
  ) {
    const { order, ends, nodeKeys, edgeKeys, nodeNamed, isDirected } = readGraph(graph, caller);
    const labelsOf = (list: readonly Attributes[]): Label<object>[] | undefined =>
      list.some((attributes) => Reflect.ownKeys(attributes).length > 0)
        ? list.map((attributes) => attributesLabel(copyOf(attributes) as object, kept))
        : undefined;
    const { terminals: named, ...others } = graph.getAttributes();
    const marked: number[] = Array.isArray(named) ? named.map((key) => nodeNamed.get(key) ?? -1) : [-1];
    const terminals = marked.includes(-1) || firstRepeatIn(marked) >= 0 ? undefined : marked;

    this.blank = graph.nullCopy();
    this.specimen = {
      shape: { order, ends },
      arcs: forwardArcs({ order, ends }),
      terminals,
      keys: areDefaultKeys(nodeKeys) ? undefined : nodeKeys.map(optionalKey),
      edgeKeys: edgeKeys.every((key, edge) => key === defaultEdgeKey(edge))
        ? undefined
        : edgeKeys.map(optionalKey),
      nodeAttributes: labelsOf(graph.mapNodes((_node, attributes) => attributes)),
      edgeAttributes: labelsOf(graph.mapEdges((_edge, attributes) => attributes)),
      graphAttributes: labelsOf([terminals ? others : graph.getAttributes()]),
      isDirected: graph.type === 'mixed' ? Array.from(isDirected, Boolean) : undefined,
    };
  }

  build(specimen: Specimen): AbstractGraph {
    const graph = printable(this.blank.nullCopy());
    const keys = nodeKeysOf(specimen);
    const edgeKeys = specimen.edgeKeys && textsOf(specimen.edgeKeys, defaultEdgeKey);
    const ends = arcEndsOf(specimen);
    keys.forEach((key, node) => graph.addNode(key, nodeAttributesOf(specimen, node)));
    for (let arc = 0; arc < specimen.arcs.length; arc++) {
      graph[this.isArc(specimen, arc) ? 'addDirectedEdgeWithKey' : 'addUndirectedEdgeWithKey'](
        edgeKeys?.[arc] ?? defaultEdgeKey(arc),
        keys[ends[2 * arc]],
        keys[ends[2 * arc + 1]],
        edgeAttributesOf(specimen, arc),
      );
    }
    return graph.replaceAttributes({
      ...attributesIn(specimen.graphAttributes?.[0]),
      ...(specimen.terminals && { terminals: specimen.terminals.map((node) => keys[node]) }),
    });
  }

  /**
   * All graphs, but with loops or parallel edges only if this one has them: code that cannot take them
   * would fail for another reason.
   */
  spaceFor({ shape, terminals = [] }: Specimen): Space {
    const loopCount = loopsOf(shape).length;
    const loops = loopCount > 0;
    const hasRepeats = this.repeatsIn(this.specimen).length > 0;
    const multi = hasRepeats || simpleEdgesOf(shape).length + loopCount < edgeCountOf(shape);
    return {
      multi,
      loops,
      sizedBy: 'nodes',
      sizes: { min: terminals.length, has: (size) => size >= terminals.length },
      isDressed: terminals.length > 0 || this.blank.type !== 'undirected',
      hasKeys: false,
      effort: EFFORT,
      rules: hasRepeats ? [] : [this.noRepeats()],
      sizeOf: ({ order }) => order,
      contains: (smaller) => smaller.order >= terminals.length && (loops || !hasLoop(smaller)),
      reductions: () => [],
    };
  }

  private isArc({ isDirected }: Specimen, arc: number): boolean {
    return isDirected?.[arc] ?? this.blank.type === 'directed';
  }

  /** The edges that graphology takes to be parallel to an earlier one. Opposite arcs are not. */
  private repeatsIn(specimen: Specimen): number[] {
    const ends = arcEndsOf(specimen);
    const seen = new Set<string>();
    return numbersBelow(specimen.arcs.length)
      .filter((arc) => !addIfNew(seen, pairKey(ends[2 * arc], ends[2 * arc + 1], this.isArc(specimen, arc))))
      .map((arc) => specimen.arcs[arc] >> 1);
  }

  private noRepeats(): Rule {
    return {
      holds: (specimen) => this.repeatsIn(specimen).length === 0,
      mend: (specimen) => follow(specimen, edit(specimen.shape, { deleteEdges: this.repeatsIn(specimen) })),
    };
  }
}
