import { randomBytes } from 'node:crypto';
import { optionsOf, Plan } from '../families/plan.js';
import { familyNamed } from '../families/registry.js';
import { PLANAR_CODE_HEADER } from '../formats/nauty/planar-code.js';
import { type Format, FORMATS, writeGraph } from '../formats/serialize.js';
import { entryOf } from '../formats/table.js';
import { kindFor } from '../graphology/build-graph.js';
import type { GraphData } from '../graphology/graph-data.js';
import { drawSpecimen } from '../graphology/sample.js';
import { dataOfSpecimen } from '../graphology/specimen-data.js';
import { flag, integerFrom, oneOf } from '../input/options.js';
import type { Command, Invocation } from './command.js';
import { checkHolds, defaultFormat } from './holds.js';
import { outFlag, writePicture } from './output.js';
import { UsageError } from './usage-error.js';

interface SampleFlags {
  seed?: string;
  index?: number;
  count?: number;
  format?: Format;
  out?: string;
  oneBased?: boolean;
  spreadsheet?: boolean;
}

export const sampleCommand: Command = {
  summary: 'Write random graphs of a family.',
  example: 'sample cubic --nodes 40 --unlabeled --seed nightly --count 100',
  constraintsOf: optionsOf,
  flags: {
    seed: {
      expected: 'any text',
      accepts: (value) => typeof value === 'string',
      help: 'any text; by default a new one, reported on standard error',
    },
    index: { ...integerFrom(0), help: "the place of the first graph in the seed's sequence; 0 by default" },
    count: { ...integerFrom(1), help: 'how many graphs; 1 by default' },
    format: {
      ...oneOf(...FORMATS),
      help: `${FORMATS.join(', ')}; by default sparse6, or json if that would lose something`,
    },
    oneBased: { ...flag, help: 'number the nodes of plain from 1' },
    spreadsheet: { ...flag, help: 'write edgelist as CSV in which no key is taken for a formula' },
    out: outFlag,
  },
  async run(invocation) {
    const { output } = invocation;
    const {
      out,
      oneBased,
      spreadsheet,
      format = defaultFormat(invocation.given),
    }: SampleFlags = invocation.given;
    checkHolds(format, invocation.given);
    output.redirect(out);
    if (format === 'planar_code' && output.isTerminal) {
      throw new UsageError('planar_code is binary. Use --out, or redirect the output.');
    }
    const graphs = sampled(invocation, format);
    if (format === 'svg') return writePicture(output, graphs);
    let header = format === 'planar_code' ? [Buffer.from(PLANAR_CODE_HEADER)] : [];
    for (const graph of graphs) {
      const pieces = writeGraph(graph, format, { oneBased, spreadsheet });
      await output.write(header.length > 0 ? [...header, ...pieces] : pieces);
      header = [];
    }
  },
};

/** The graphs that `sample` gives, without the cost of graphology. */
function* sampled({ operand, given, output }: Invocation, format: Format): Generator<GraphData> {
  const { seed = randomBytes(6).toString('hex'), index = 0, count = 1 }: SampleFlags = given;
  const constraints = Object.fromEntries(
    Object.entries(given).filter(([name]) => !(name in sampleCommand.flags)),
  );
  for (let made = 0; made < count; made++) {
    const request = { ...constraints, seed, index: index + made };
    if (made === 0 && given.seed === undefined) {
      // Bad constraints throw here, before a seed is announced.
      new Plan(familyNamed(operand), constraints);
      output.note(`seed: ${seed}`);
    }
    output.progress(`sampling graph ${made + 1} of ${count}`);
    const { plan, specimen } = drawSpecimen(operand, request);
    yield dataOfSpecimen(
      specimen,
      kindFor(plan),
      format === 'planar_code' ||
        specimen.terminals !== undefined ||
        (entryOf(format).holds?.includes('positions') ?? false),
    );
  }
}
