import { firstRepeatIn } from '../../algorithms/lists.js';
import type { GraphData } from '../../graphology/graph-data.js';
import { checkHeap } from '../../graphology/heap.js';
import { pairKey } from '../../graphology/keys.js';
import { withTerminals } from '../attributes.js';
import { GraphBuilder } from '../builder.js';
import { lineAt } from '../decode.js';
import { checkSize } from '../format-error.js';
import { attributesOf, edgeAttributesOf, nodeAttributesOf, type Settings } from './attributes.js';
import { textSpelledBy } from './names.js';
import {
  type DotGraph,
  NO_NODE,
  type NodeId,
  parseDot,
  type Setting,
  type Statement,
  type Subgraph,
  type Word,
} from './syntax.js';

const EDGE_BYTES = 200;

/** The defaults that hold in a graph or a subgraph, and the nodes that it has named. */
interface Scope {
  node: Settings;
  edge: Settings;
  graph: Settings;
  readonly members: Set<number>;
  readonly subgraphs: Map<string, Scope>;
}

export function* readDot(text: string): Generator<GraphData> {
  const { graphs, wordOf } = parseDot(text);
  for (const graph of graphs) yield new DotReader(text, graph, wordOf).read();
}

/** Carries out the statements of one graph, as Graphviz does. */
class DotReader {
  private readonly positions = new Map<string, number>();
  private readonly nodes: { name: Word; settings: Settings }[] = [];
  private readonly edges: { source: number; target: number; settings: Settings }[] = [];
  /** The edges that a later statement may name again: all of a strict graph, and those with a `key`. */
  private readonly named = new Map<string, number>();
  /** Whether each node has a statement before any edge names it, and no defaults are set, as in what we write. */
  private isOwnForm = true;

  constructor(
    private readonly text: string,
    private readonly graph: DotGraph,
    private readonly wordOf: (number: number) => Word,
  ) {}

  read(): GraphData {
    const top: Scope = { node: [], edge: [], graph: [], members: new Set(), subgraphs: new Map() };
    this.run(this.graph.children, top);
    const names = this.nodes.map(({ name }) => name.text);
    const spelled = names.map(textSpelledBy);
    const keys = firstRepeatIn(spelled) < 0 ? spelled : names;
    const attributes = withTerminals(attributesOf(top.graph));
    const isRimmed = (node: number): boolean =>
      this.nodes[node].settings.some(([name, { text }]) => name === 'peripheries' && text === '2');
    const rimmed = this.isOwnForm && !attributes.terminals ? keys.filter((_, node) => isRimmed(node)) : [];
    if (rimmed.length > 0) attributes.terminals = rimmed;
    const terminals = new Set<unknown>(Array.isArray(attributes.terminals) ? attributes.terminals : []);

    const builder = new GraphBuilder();
    this.nodes.forEach(({ name, settings }, node) => {
      const key = keys[node];
      const roles = { isTerminal: terminals.has(key), isRoot: attributes.root === key };
      builder.declare(key, nodeAttributesOf(key, settings, roles), lineAt(this.text, name.place));
    });
    const isDigraph = this.graph.type === 'digraph';
    for (const { source, target, settings } of this.edges) {
      const own = edgeAttributesOf(settings);
      const isUndirected = isDigraph && own.dir === 'none';
      if (isUndirected) delete own.dir;
      builder.edge(source, target, undefined, {
        attributes: own,
        directed: isUndirected ? false : undefined,
      });
    }
    return builder.finish(isDigraph, attributes);
  }

  private run(statements: readonly Statement[], scope: Scope): void {
    for (const statement of statements) {
      const settings = this.settingsOf(statement.attr_list);
      if (statement.type === 'attr_stmt') {
        const target = statement.target as 'node' | 'edge' | 'graph';
        scope[target] = merged(scope[target], settings);
        if (target !== 'graph') this.isOwnForm = false;
      } else if (statement.type === 'node_stmt') {
        for (const node of this.nodesOf(statement.node_id, scope))
          this.nodes[node].settings = merged(this.nodes[node].settings, settings);
      } else {
        const order = this.nodes.length;
        const sides = statement.edge_list.map((side) => this.nodesOf(side, scope));
        if (this.nodes.length > order) this.isOwnForm = false;
        sides.slice(1).forEach((targets, place) => this.join(sides[place], targets, scope, settings));
      }
    }
  }

  private settingsOf(list: readonly Setting[]): Settings {
    return list.map(({ id, eq }) => [
      this.wordOf(id).text,
      eq ? this.wordOf(eq) : { text: 'true', isQuoted: false, place: 0 },
    ]);
  }

  private nodesOf(side: NodeId | Subgraph, scope: Scope): number[] {
    const nodes = side.type === 'subgraph' ? this.runSubgraph(side, scope) : this.nodesNamed(side.id, scope);
    for (const node of nodes) scope.members.add(node);
    return nodes;
  }

  private nodesNamed(id: number, scope: Scope): number[] {
    if (id === NO_NODE) return [];
    const first = this.wordOf(id);
    return [first, ...(first.others ?? [])].map((name) => {
      if (!this.positions.has(name.text))
        this.positions.set(name.text, this.nodes.push({ name, settings: scope.node }) - 1);
      return this.positions.get(name.text) as number;
    });
  }

  private runSubgraph({ id, children }: Subgraph, outer: Scope): number[] {
    const name = id === undefined ? undefined : this.wordOf(id).text;
    const known = name === undefined ? undefined : outer.subgraphs.get(name);
    const scope = known ?? { ...outer, members: new Set(), subgraphs: new Map() };
    if (name !== undefined) outer.subgraphs.set(name, scope);
    this.run(children, scope);
    return [...scope.members];
  }

  private join(sources: readonly number[], targets: readonly number[], scope: Scope, given: Settings): void {
    const size = this.edges.length + sources.length * targets.length;
    checkSize('this graph has', 0, size);
    // Two subgraphs make far more edges than their text shows.
    if (sources.length * targets.length > 100) checkHeap('reading this dot', EDGE_BYTES * size);
    const key = this.graph.strict ? '' : given.find(([name]) => name === 'key')?.[1].text;
    const settings = merged(scope.edge, given);
    for (const source of sources) {
      for (const target of targets) {
        const name =
          key === undefined ? undefined : `${pairKey(source, target, this.graph.type === 'digraph')} ${key}`;
        const known = name === undefined ? undefined : this.named.get(name);
        if (known !== undefined) this.edges[known].settings = merged(this.edges[known].settings, given);
        else if (this.edges.push({ source, target, settings }) && name !== undefined)
          this.named.set(name, this.edges.length - 1);
      }
    }
  }
}

function merged(earlier: Settings, later: Settings): Settings {
  return earlier.length === 0 ? later : later.length === 0 ? earlier : [...new Map([...earlier, ...later])];
}
