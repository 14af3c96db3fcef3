import type { Attributes } from 'graphology-types';
import { IntStack } from '../algorithms/int-stack.js';
import { firstRepeatIn } from '../algorithms/lists.js';
import type { GraphData } from '../graphology/graph-data.js';
import { show } from '../input/wording.js';
import { checkAttributeNames, checkNodeKey } from './fitting.js';
import { checkSize, FormatError, type Where } from './format-error.js';

/** What a file may say of an edge besides its ends. */
export interface EdgeDetails {
  readonly attributes?: Attributes;
  readonly directed?: boolean;
  readonly key?: string;
}

/** Collects the nodes and edges that a reader meets, within the limits of size and of graphology. */
export class GraphBuilder {
  private readonly positions = new Map<string, number>();
  private readonly ends = new IntStack();
  private readonly nodeAttributes: Attributes[] = [];
  private readonly edgeAttributes: Attributes[] = [];
  private readonly arcs: boolean[] = [];
  private readonly edgeKeys: string[] = [];

  get size(): number {
    return this.ends.length / 2;
  }

  has(key: string): boolean {
    return this.positions.has(key);
  }

  /** The position of a node, which is added if it is new. */
  node(key: string, line?: Where): number {
    const known = this.positions.get(key);
    if (known !== undefined) return known;
    checkNodeKey(key, line);
    checkSize('this graph has', this.positions.size + 1, 0, line);
    return this.positions.set(key, this.positions.size).size - 1;
  }

  /** Adds a node that must be new. */
  declare(key: string, attributes: Attributes, line?: Where): number {
    if (this.has(key)) throw new FormatError(`the node ${show(key)} is listed twice.`, line);
    checkAttributeNames(Object.keys(attributes), line);
    const node = this.node(key, line);
    this.nodeAttributes[node] = attributes;
    return node;
  }

  edge(source: number, target: number, line?: Where, { attributes, directed, key }: EdgeDetails = {}): void {
    const edge = this.size;
    checkSize('this graph has', 0, edge + 1, line);
    if (attributes) {
      checkAttributeNames(Object.keys(attributes), line);
      this.edgeAttributes[edge] = attributes;
    }
    if (directed !== undefined) this.arcs[edge] = directed;
    if (key !== undefined) this.edgeKeys.push(key);
    this.ends.pushPair(source, target);
  }

  /** `directed` holds for the edges that did not say. Edge keys are kept if each edge has its own. */
  finish(directed = false, attributes?: Attributes): GraphData {
    const { positions, nodeAttributes, edgeKeys, size } = this;
    checkAttributeNames(Object.keys(attributes ?? {}));
    const arcs =
      this.arcs.length > 0
        ? Array.from({ length: size }, (_, edge) => this.arcs[edge] ?? directed)
        : [directed];
    const keys = [...positions.keys()];
    return {
      order: keys.length,
      ends: this.ends.toArray(),
      keys,
      directed: arcs.includes(!arcs[0]) ? arcs : arcs[0],
      attributes,
      nodeAttributes:
        nodeAttributes.length > 0 ? keys.map((_, node) => nodeAttributes[node] ?? {}) : undefined,
      edgeAttributes: this.edgeAttributes,
      edgeKeys: edgeKeys.length === size && firstRepeatIn(edgeKeys) < 0 ? edgeKeys : undefined,
    };
  }
}

/** The keys of nodes that a file numbers from `first`. */
export function keysFrom(first: number, order: number): string[] | undefined {
  return first === 0 ? undefined : Array.from({ length: order }, (_, node) => `${node + first}`);
}
