import { FormatError } from '../format-error.js';

/** A format that is known, but not read. */
export interface ForeignFormat {
  readonly name: string;
  /** How it starts, if that tells it. */
  readonly signature?: RegExp;
  readonly advice: string;
}

const GEPHI = 'Open it in Gephi, and export it as GraphML.';

export const METIS: ForeignFormat = {
  name: 'METIS or Chaco',
  advice:
    "Convert it to GML with NetworKit's readGraph and writeGraph, or write each line as a list such as '1: 4 5 6'.",
};
export const TGF: ForeignFormat = { name: 'TGF', advice: `${GEPHI} Or keep only the lines below the '#'.` };
export const LGL: ForeignFormat = {
  name: 'LGL',
  advice: "Convert it with igraph's Read_Lgl and write_graphml.",
};

export const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  {
    name: 'Pajek',
    signature: /^\*(vertices|network|edges|arcs)(list)?\b/i,
    advice: "Convert it with NetworkX's read_pajek and write_graphml.",
  },
  {
    name: 'LEDA',
    signature: /^LEDA\.GRAPH\b/i,
    advice: "Convert it with NetworkX's read_leda and write_graphml.",
  },
  { name: 'GDF', signature: /^"?(node|edge)def>/i, advice: GEPHI },
  {
    name: 'UCINET DL',
    signature: /^dl[\s,;]+(n[rcm]?[\s,;]*=?[\s,;]*\d+\s+\D|n[rcm]?\s*=|format\b)/i,
    advice: GEPHI,
  },
  { name: 'Tulip', signature: /^\(\s*(tlp|nodes)\s/i, advice: GEPHI },
  { name: 'Netdraw VNA', signature: /^\*(node|tie) data/i, advice: GEPHI },
  {
    name: 'SteinLib STP',
    signature: /^(33D32945|section graph[ \t]*[\r\n])/i,
    advice: "Keep only its lines 'E u v weight', which are read as DIMACS.",
  },
  {
    name: 'TSPLIB',
    signature: /^(dimension\s*:\s*\d+|type\s*:\s*(a?tsp|hcp))\s*[\r\n]/i,
    advice: 'Keep only its edges, or its full matrix.',
  },
  {
    name: 'Mermaid',
    signature: /^(graph|flowchart) +(TB|TD|BT|LR|RL);?[ \t]*[\r\n](?!\s*\{)/,
    advice: "Keep only its lines such as 'a --> b'.",
  },
  { name: "GraphStream's DGS", signature: /^DGS00\d\s/, advice: "Write it with GraphStream's FileSinkGML." },
  {
    name: "gSpan's list of graphs",
    signature: /^t # \d+.*[\r\n]+v \d/,
    advice: "Keep only one graph's lines 'e u v', which are read as DIMACS.",
  },
  {
    name: 'a mesh in OBJ, OFF or PLY',
    signature: /^(OFF\s+\d+ \d+ \d+\s|ply\s+format |v\s[^]*?[\r\n]f +\d\S* +\d\S* +\d)/,
    advice: "Write the sides of its faces as lines 'u v'.",
  },
  {
    name: 'a matrix or a graph as R prints it',
    signature: /^(\[,1\]|IGRAPH \w+ [DU][N-])/,
    advice: "Write it with write.csv, or with igraph's write_graph.",
  },
  { name: 'Markdown', signature: /^```\w{0,10}\s/, advice: 'Keep only what is between the fences.' },
  {
    name: "text with a terminal's color codes",
    // eslint-disable-next-line no-control-regex -- A color code starts with the escape character.
    signature: /^\x1b\[/,
    advice: 'Save it again without colors.',
  },
  {
    name: "NetworkX's multiline adjacency list",
    signature: /^\S+ \d+[\r\n]+\S+ \{['}]/,
    advice: 'Write it with write_edgelist instead.',
  },
  {
    name: 'XML that is neither GraphML nor GEXF',
    signature: /^<(\?xml|!doctype|!--|svg|html|gxl|graph\b)/i,
    advice: 'Export the graph as GraphML.',
  },
];

export function refusalOf({ name, advice }: ForeignFormat, remark = ''): Error {
  return new FormatError(`this looks like ${name}, which is not read. ${advice}${remark}`);
}
