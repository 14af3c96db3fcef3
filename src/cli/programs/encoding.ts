import { numbersOf } from '../../formats/fitting.js';
import { PLANAR_CODE_HEADER } from '../../formats/nauty/planar-code.js';
import { readGraphs } from '../../formats/parse.js';
import { writeGraph } from '../../formats/serialize.js';
import { entryOf, type TwoWayFormat } from '../../formats/table.js';
import { type GraphData, nodesNamedBy } from '../../graphology/graph-data.js';

/** How a program gets its graphs. */
export class Encoding {
  constructor(
    readonly format: TwoWayFormat,
    readonly oneBased: boolean,
  ) {}

  get isBinary(): boolean {
    return this.format === 'planar_code';
  }

  get fileName(): string {
    return `graph.${entryOf(this.format).extensions[0]}`;
  }

  /** A whole file with one graph. */
  write(graph: GraphData): Buffer {
    const pieces = [...writeGraph(graph, this.format, { oneBased: this.oneBased })];
    return this.isBinary
      ? Buffer.concat([Buffer.from(PLANAR_CODE_HEADER), ...(pieces as Uint8Array[])])
      : Buffer.from(pieces.join(''));
  }

  /** All that the program learns of a graph, under the names that it sees. Its answers are about this. */
  asReceived(graph: GraphData): GraphData {
    if (this.format !== 'plain') return [...readGraphs(this.write(graph), this.format)][0];
    // Reading plain back would lose the direction, which the program knows without being told.
    const { order, ends, directed, edgeAttributes } = graph;
    const numbers = numbersOf(graph, 0);
    const keys = Array.from({ length: order }, (_, node) => `${node + Number(this.oneBased)}`);
    const terminals = nodesNamedBy(graph, 'terminals').map((node) => keys[numbers[node]]);
    const hasWeights = edgeAttributes?.some((attributes) => attributes?.weight !== undefined);
    return {
      order,
      ends: ends.map((node) => numbers[node]),
      keys,
      directed,
      edgeAttributes: hasWeights ? edgeAttributes?.map((edge) => ({ weight: edge?.weight ?? 1 })) : undefined,
      attributes: terminals.length > 0 ? { terminals } : undefined,
    };
  }
}
