import type { ReadableFormat } from '../formats/parse.js';
import type { GraphData } from '../graphology/graph-data.js';
import { integerFrom } from '../input/options.js';
import { FIGURE_LIMIT } from '../pictures/svg.js';
import type { Command } from './command.js';
import { graphsIn, inputFormat } from './input.js';
import { outFlag, writePicture } from './output.js';
import { UsageError } from './usage-error.js';

export const drawCommand: Command = {
  summary: 'Draw the graphs of a file as one SVG picture.',
  example: 'draw roads.csv --out roads.svg',
  flags: {
    format: inputFormat,
    index: { ...integerFrom(0), help: 'draw only the graph at this place, counted from 0' },
    out: outFlag,
  },
  async run({ operand, given, terminal, output }) {
    const { format, index }: { format?: ReadableFormat; index?: number } = given;
    const chosen: GraphData[] = [];
    let count = 0;
    for await (const graph of graphsIn(operand, format, terminal, output)) {
      if (count++ < (index ?? 0)) continue;
      if (chosen.push(graph) > FIGURE_LIMIT) {
        throw new UsageError(`one picture holds at most ${FIGURE_LIMIT} graphs. Pick one with --index.`);
      }
      if (index !== undefined) break;
    }
    if (chosen.length === 0)
      throw new UsageError(`--index ${index} is past the last graph. Use at most ${count - 1}.`);
    output.redirect(given.out);
    await writePicture(output, chosen);
  },
};
