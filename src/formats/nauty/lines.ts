import type { GraphData } from '../../graphology/graph-data.js';
import { show } from '../../input/wording.js';
import { isComment } from '../edgelist/rows.js';
import { FormatError } from '../format-error.js';
import { readGraph6 } from './graph6.js';
import { readSparse6 } from './sparse6.js';

/** Two capitals that have the length of graph6 on two or three nodes, but not its padding of zeros. */
const LETTERS_OF_AN_EDGE = /^(A[A-Z]|B[A-FH-NP-VX-Z])$/;

/** graph6 or sparse6: a graph per line. Without a format, each line may be either. */
export function* readLines(lines: Iterable<string>, format?: string, line = 0): Generator<GraphData> {
  for (const whole of lines) {
    line++;
    const text = whole.trim().replace(/^>>(graph6|sparse6|digraph6)<</, '');
    if (text === '' || isComment(text)) continue;
    if (text[0] === '&')
      throw new FormatError('this is digraph6, which is not read. Use edgelist or json.', line);
    if (text[0] === ';') {
      throw new FormatError("this is incremental sparse6. Convert it with nauty's copyg -s.", line);
    }
    if (!format && LETTERS_OF_AN_EDGE.test(text)) {
      throw new FormatError(
        `${show(text)} has bits that graph6 leaves empty. If it is an edge, put a space between its ends.`,
        line,
      );
    }
    const isSparse6 = format ? format === 'sparse6' : text[0] === ':';
    yield isSparse6 ? readSparse6(text, line) : readGraph6(text, line);
  }
}
