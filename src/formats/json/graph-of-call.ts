import { dataOf, type GraphData } from '../../graphology/graph-data.js';
import { graphOf } from '../../graphology/graph-of.js';
import { ConstraintError } from '../../input/constraint-error.js';
import { inCode } from '../../input/phrase.js';
import { lineAt } from '../decode.js';
import { checkAttributeNames } from '../fitting.js';
import { checkSize, FormatError } from '../format-error.js';
import { ValueReader } from './value-reader.js';

/** Each printed call of `graphOf`, wherever it stands in the text. Its arguments are read as data. */
export function* readGraphOfCalls(text: string): Generator<GraphData> {
  const reader = new ValueReader(text);
  const call = /\bgraphOf(?=\()/g;
  for (let match = call.exec(text); match; match = call.exec(text)) {
    const line = lineAt(text, match.index);
    reader.place = call.lastIndex;
    const values = reader.list('(', ')') as Parameters<typeof graphOf>;
    call.lastIndex = reader.place;
    if (typeof values[0] === 'number') checkSize('this graph declares', values[0], 0, line);
    let graph;
    try {
      graph = graphOf(values[0], values[1], values[2]);
    } catch (error) {
      throw error instanceof ConstraintError ? new FormatError(inCode(error.phrase), line) : error;
    }
    const data = dataOf(graph, 'parse');
    for (const attributes of [data.attributes, data.nodeAttributes, data.edgeAttributes].flat()) {
      checkAttributeNames(Object.keys(attributes ?? {}), line);
    }
    yield data;
  }
  if (reader.place === 0 && /\S/.test(text)) throw new FormatError('this text has no call of graphOf.');
}
