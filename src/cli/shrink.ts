import type { AbstractGraph } from 'graphology-types';
import type { ReadableFormat } from '../formats/parse.js';
import { dataOf, type GraphData, graphFrom } from '../graphology/graph-data.js';
import { descendGraph } from '../graphology/shrink-graph.js';
import { flag, integerFrom, oneOf } from '../input/options.js';
import { counted } from '../input/wording.js';
import type { Descent } from '../shrink/descend.js';
import type { Command } from './command.js';
import { graphsIn, inputFormat } from './input.js';
import { usualFor } from './programs/checks.js';
import type { Encoding } from './programs/encoding.js';
import { programFlags, replayOf } from './programs/flags.js';
import { encodingFor, hunt, type Trial, unmatchedOf } from './programs/hunt.js';
import { ASSUMPTIONS, layoutOf, leastNodes, type Requirement } from './programs/requirements.js';
import { throughGraphs } from './programs/shrinking.js';
import { UsageError } from './usage-error.js';

interface ShrinkFlags {
  inputFormat?: ReadableFormat;
  directed?: boolean;
  oneBased?: boolean;
  keep?: string[];
  minNodes?: number;
  check?: string;
}

const assumption = oneOf(...Object.keys(ASSUMPTIONS));

export const shrinkCommand: Command = {
  summary: 'Shrink the first graph of a file on which a program fails.',
  example: 'shrink crash.gml --match Assertion -- ./embed',
  runsProgram: true,
  flags: {
    inputFormat,
    directed: { ...flag, help: 'read the edges as arcs, where the file does not say' },
    keep: {
      expected: `a list of ${assumption.expected}`,
      accepts: (value) => Array.isArray(value) && value.every(assumption.accepts),
      help: `what the program assumes, and shrinking must keep: ${Object.keys(ASSUMPTIONS).join(', ')}`,
    },
    minNodes: { ...integerFrom(0), help: 'the fewest nodes that shrinking may leave; 0 by default' },
    ...programFlags,
  },
  async run(invocation) {
    const { operand, given, terminal, output } = invocation;
    const { inputFormat: format, directed, oneBased, keep = [], minNodes = 0, check }: ShrinkFlags = given;
    const assumed = [
      ...keep.map((word) => ({ ...ASSUMPTIONS[word], flag: `--keep ${word}` })),
      { ...leastNodes(minNodes), flag: `--min-nodes ${minNodes}` },
    ];
    const encoding = encodingFor(given);
    const file = operand === '-' ? 'standard input' : operand;
    let count = 0;

    async function* trials(): AsyncGenerator<Trial> {
      for await (const graph of graphsIn(operand, format, terminal, output, {
        directed,
        oneBased,
        prefer: encoding.format,
      })) {
        const name = count++ === 0 ? file : `graph ${count - 1} of ${file}`;
        const unmet = assumed.find(({ holds }) => !holds(graph));
        if (unmet) throw new UsageError(`for ${unmet.flag} a graph must ${unmet.text}, unlike ${name}.`);
        yield {
          graph,
          name,
          descend: () => descentFrom(graph, encoding, assumed, usualFor(check)),
          replay: operand === '-' ? undefined : replayOf(invocation, ['shrink', operand]),
        };
      }
    }
    const program = await hunt(invocation, trials());
    if (!program) return;
    const graphs = count === 1 ? file : `any of the ${counted(count, 'graph')} of ${file}`;
    throw new UsageError(
      `the program does not fail on ${graphs}, so there is nothing to shrink.${unmatchedOf(program)}`,
    );
  },
};

/** It starts from what the program gets, so that no step goes to an attribute that the format drops. */
function descentFrom(
  graph: GraphData,
  encoding: Encoding,
  assumed: readonly Requirement[],
  usual: readonly Requirement[],
): Descent<GraphData> {
  const received = encoding.asReceived(graph);
  const kept = [...layoutOf(received, usual), ...assumed];
  return throughGraphs(
    descendGraph(graphFrom(received), ['weight', 'terminals']),
    (candidate: AbstractGraph) => {
      const smaller = dataOf(candidate, 'shrink');
      return kept.every(({ holds }) => holds(smaller)) ? smaller : undefined;
    },
  );
}
