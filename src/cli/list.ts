import type { EdgeList } from '../algorithms/edge-list.js';
import { Enumeration, enumerationOptionsOf } from '../families/enumeration.js';
import { LISTABLE_NAMES } from '../families/listable.js';
import { PLANAR_CODE_HEADER } from '../formats/nauty/planar-code.js';
import { type Format, FORMATS, writeGraph } from '../formats/serialize.js';
import { flag, oneOf } from '../input/options.js';
import { counted } from '../input/wording.js';
import { type Command, constraintsIn } from './command.js';
import { sizeOf } from './graph-size.js';
import { checkHolds } from './holds.js';
import { outFlag, writePicture } from './output.js';
import { UsageError } from './usage-error.js';

interface ListFlags {
  format?: Format;
  oneBased?: boolean;
  out?: string;
}

/** How many graphs are written at once. A small graph takes less time to make than a write does. */
const BATCH = 256;

export const listCommand: Command = {
  summary: 'Write every small graph of a family, one for each isomorphism class.',
  example: 'list planar --nodes 9 --connectivity 1 --shard 0/4',
  constraintsOf: enumerationOptionsOf,
  families: LISTABLE_NAMES,
  flags: {
    format: { ...oneOf(...FORMATS), help: `${FORMATS.join(', ')}; graph6 by default` },
    oneBased: { ...flag, help: 'number the nodes of plain from 1' },
    out: outFlag,
  },
  async run({ operand, given, output }) {
    const { oneBased, format = oneBased ? 'plain' : 'graph6', out }: ListFlags = given;
    const graphs = new Enumeration(operand, constraintsIn(given, listCommand)).graphs();
    checkHolds(format, given);
    output.redirect(out);
    if (format === 'svg') return writePicture(output, graphs);
    if (format === 'planar_code' && output.isTerminal) {
      throw new UsageError('planar_code is binary. Use --out, or redirect the output.');
    }
    // An empty shard still gets its file.
    let pieces: (string | Uint8Array)[] = [format === 'planar_code' ? Buffer.from(PLANAR_CODE_HEADER) : ''];
    let count = 0;
    const options = { oneBased };
    const writeBatch = async (last?: EdgeList): Promise<void> => {
      await output.write(pieces);
      pieces = [];
      if (last) output.progress(`${counted(count, 'graph')}, now with ${sizeOf(last)}`);
    };
    for (const graph of graphs) {
      for (const piece of writeGraph(graph, format, options)) pieces.push(piece);
      if (count++ % BATCH === 0) await writeBatch(graph);
    }
    await writeBatch();
  },
};
