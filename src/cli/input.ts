import { createReadStream } from 'node:fs';
import { checkByteCount, linesOf } from '../formats/decode.js';
import { startsGraphPerLine, TELLING_LINES } from '../formats/detection/detect.js';
import { readLines } from '../formats/nauty/lines.js';
import type { Reading } from '../formats/options.js';
import { READABLE_FORMATS, type ReadableFormat, readGraphs } from '../formats/parse.js';
import type { GraphData } from '../graphology/graph-data.js';
import { ConstraintError } from '../input/constraint-error.js';
import { oneOf } from '../input/options.js';
import type { Output, Terminal } from './output.js';
import { fileError, UsageError } from './usage-error.js';

const LINE_FEED = 10;
/** With this many characters, the format is chosen however few lines they make. */
const LONGEST_WAIT = 65_536;

export const inputFormat = {
  ...oneOf(...READABLE_FORMATS),
  help: `the input's: ${READABLE_FORMATS.join(', ')}; detected by default`,
};

/** The graphs of a file, or of standard input for `-`. graph6 and sparse6 are read as their lines arrive. */
export async function* graphsIn(
  file: string,
  format: ReadableFormat | undefined,
  terminal: Terminal,
  output: Output,
  options: Reading = {},
): AsyncGenerator<GraphData> {
  const name = file === '-' ? 'standard input' : file;
  const warn = (message: string): void => output.note(`warning: ${name}: ${message}`);
  let chunks: Uint8Array[] = [];
  let [size, line, count] = [0, 0, 0];
  let isLineByLine: boolean | undefined;
  function* counted(graphs: Iterable<GraphData>): Generator<GraphData> {
    for (const graph of graphs) {
      count++;
      yield graph;
    }
  }
  try {
    if (file !== '-') output.progress('reading');
    for await (const chunk of file === '-' ? terminal.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      checkByteCount(size);
      if (isLineByLine === false || !chunk.includes(LINE_FEED)) continue;
      const bytes = Buffer.concat(chunks);
      const end = bytes.lastIndexOf(LINE_FEED) + 1;
      const text = bytes.toString('utf8', 0, end);
      isLineByLine ??= hasGraphPerLine(text, format);
      if (!isLineByLine) continue;
      const lines = [...linesOf(text)];
      yield* counted(readLines(lines, format, line));
      await output.flush();
      [chunks, size, line] = [[bytes.subarray(end)], bytes.length - end, line + lines.length];
    }
    const rest = Buffer.concat(chunks);
    yield* counted(
      isLineByLine
        ? readLines(linesOf(rest.toString()), format, line)
        : readGraphs(rest, format, { ...options, file, warn }),
    );
  } catch (error) {
    if (error instanceof ConstraintError) throw new UsageError(`${name}: ${error.message}`);
    throw (error as NodeJS.ErrnoException).syscall ? fileError(`read ${name}`, error) : error;
  }
  if (count === 0) throw new UsageError(`${name} holds no graph.`);
}

/** Undefined while too few lines have come to tell graph6 from the title of an edge list. */
function hasGraphPerLine(start: string, format: ReadableFormat | undefined): boolean | undefined {
  if (/[^\t\r\n -~]/.test(start)) return false;
  if (format !== undefined) return format === 'graph6' || format === 'sparse6';
  const isMarked = /^(:|>>)/.test(start);
  const dataLines = start.match(/^[^\s#%/]/gm)?.length ?? 0;
  if (!isMarked && dataLines < TELLING_LINES && start.length < LONGEST_WAIT) return undefined;
  return startsGraphPerLine(start);
}
