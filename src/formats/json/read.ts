import type { Attributes } from 'graphology-types';
import type { GraphData } from '../../graphology/graph-data.js';
import { isAttributes, isScalar } from '../../graphology/values.js';
import { FormatError } from '../format-error.js';
import type { Reading } from '../options.js';
import { readCytoscape } from './cytoscape.js';
import { readGraphology } from './graphology.js';
import { holdsNeighbors, type ListFormat, readNeighbors, readRows } from './lists.js';
import { readNodeLink } from './node-link.js';
import { itemsOf, type Source } from './source.js';
import { ValueReader } from './value-reader.js';

/** The name that a program gave the data, as in `edges = [(0, 1)]`. */
const ASSIGNMENT = /^\s*(?:(?:const|let|var) +)?\w+ *=(?=\s*[[{])/;

/** A bracket, or the name that NumPy or NetworkX prints before one. */
const OPENING = /^(\w+\()?[[{(]/;
/** The names under which a matrix or lists of neighbors may be an object's only member. */
const WRAPPER = /^(graph|matrix|adj(acency)?_?(lists?|matrix)?)$/i;

/** How NetworkX writes an edge of a grid: `(0, 0) (0, 1)`. */
const TUPLE_NODES = /^\s*\([^()]*\)[ \t]+\([^()]*\)[ \t]*([\r\n{\d]|$)/;

/** Graphs one after another, or in a list. Their shape tells the kind, unless `format` does. */
export function* readJson(
  text: string,
  reading: Reading = {},
  format?: ListFormat | 'node-link',
): Generator<GraphData> {
  // NumPy prints an array without commas.
  const isNumPys = /^\s*\[\[[\s\d.[\]e+-]*$/.test(text) && /\d\.? +-?\d/.test(text);
  const reader = new ValueReader(
    isNumPys ? text.replace(/[\d.\]](?=\s+[-\d[])/g, '$&,') : text,
    ASSIGNMENT.exec(text)?.[0].length,
  );
  /** Edges that stand in no list, as in `(0, 3), (0, 4)`, or JSON Lines. */
  const loose: unknown[] = [];
  const firstLine = reader.line;
  if (TUPLE_NODES.test(text.slice(0, 1000))) {
    throw new FormatError(
      'these could be two edges, or an edge whose nodes are tuples. Put a comma between edges, or quotes round each node.',
      firstLine,
    );
  }
  while (reader.peek() !== undefined) {
    const source = { reader, line: reader.line, reading };
    if (!OPENING.test(text.slice(reader.place, reader.place + 20))) throw notAGraph(source.line);
    const value = reader.value();
    if (Array.isArray(value) ? value.length > 0 && typeof value[0] !== 'object' : isLink(value))
      loose.push(value);
    else yield* graphsOf(value, source, format);
    if (!reader.accept(',')) reader.accept(';');
  }
  if (loose.length > 0) yield* graphsOf(loose, { reader, line: firstLine, reading }, format);
}

function* graphsOf(value: unknown, source: Source, format?: ListFormat | 'node-link'): Generator<GraphData> {
  if (isAttributes(value)) {
    const [name = '', ...others] = Object.keys(value);
    if (Array.isArray(value.graphs)) yield* graphsOf(value.graphs, source, format);
    else if (others.length === 0 && WRAPPER.test(name) && isNested(value[name]))
      yield* graphsOf(value[name], source, format);
    else yield graphOfObject(value, source, format);
  } else if (!Array.isArray(value)) {
    throw notAGraph(source.line);
  } else if (value.length > 0 && value.every(Array.isArray)) {
    // Python's tuples are nodes only if some edges share them. Otherwise each item is a graph of its own.
    if (value.some((row) => row.length > 3 && row.every(Array.isArray))) {
      for (const { item, line } of itemsOf(value, source, 'graphs'))
        yield* graphsOf(item, { ...source, line }, format);
    } else {
      yield readRows(value, source, format === 'node-link' ? undefined : format);
    }
  } else if (isAttributes(value[0]?.data) && !value[0].elements) {
    yield readCytoscape({ elements: value }, source);
  } else if (isLink(value[0])) {
    yield readNodeLink({ links: value }, source);
  } else {
    for (const { item, line } of itemsOf(value, source, 'graphs')) {
      if (!isAttributes(item)) throw notAGraph(line);
      yield graphOfObject(item, { ...source, line }, format);
    }
  }
}

/** Whether a value is more than one node's neighbors. */
function isNested(value: unknown): boolean {
  return Array.isArray(value) ? Array.isArray(value[0]) : isAttributes(value) && holdsNeighbors(value);
}

function isLink(value: unknown): boolean {
  return (
    isAttributes(value) &&
    (isScalar(value.source) ? isScalar(value.target) : isScalar(value.from) && isScalar(value.to)) &&
    !value.nodes
  );
}

function graphOfObject(top: Attributes, source: Source, format?: string): GraphData {
  if (format === 'adjacency' && !top.adjacency && holdsNeighbors(top)) return readNeighbors(top, source);
  if (format !== 'node-link' && isGraphology(top)) return readGraphology(top, source);
  if (top.elements !== undefined) return readCytoscape(top, source);
  const [node] = Array.isArray(top.nodes) ? top.nodes : [];
  if (format !== 'node-link' && node?.data?.id !== undefined && node.id === undefined)
    return readCytoscape({ elements: top }, source);
  if (['nodes', 'vertices', 'links', 'edges'].some((name) => name in top)) return readNodeLink(top, source);
  if (isAttributes(top.graph) && top.graph.nodes !== undefined) return readNodeLink(top.graph, source);
  if (holdsNeighbors(top) && !Object.keys(top).some((name) => /^(nodes|edges|links|elements)$/i.test(name)))
    return readNeighbors(top, source);
  throw notAGraph(source.line);
}

/** Its nodes have a `key`, and all else in `attributes`. */
function isGraphology({ nodes, links, options, multigraph, directed }: Attributes): boolean {
  if (!Array.isArray(nodes) || (links ?? multigraph ?? directed) !== undefined) return false;
  return (
    options?.type !== undefined ||
    nodes.length === 0 ||
    (nodes[0]?.key !== undefined && nodes[0].id === undefined)
  );
}

function notAGraph(line: number): Error {
  return new FormatError(
    'a graph in json is an object with the lists "nodes" and "edges" or "links", in lower case, a list of ' +
      "edges such as [[0, 3], [0, 4]], or an object with each node's neighbors.",
    line,
  );
}
