import { createHash } from 'node:crypto';
import { linesOf } from '../formats/decode.js';
import { FormatError } from '../formats/format-error.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { show } from '../input/wording.js';
import { decode, isPlain } from './decode.js';
import type { Json } from './encode.js';

const FORMAT = 1;

/** Ends a line that an interrupted write left unfinished, once another follows it. */
export const INTERRUPTED = '(interrupted)';

/** The arguments of one run of a property: a list, or an object for `test.prop({ … })`. */
export interface Case {
  /** A digest of the arguments, so it does not depend on where in the file they are. */
  readonly id: string;
  readonly json: Json;
  readonly values: object;
  readonly graphs: readonly AnyGraph[];
}

export interface Entry extends Case {
  readonly line: number;
}

export interface Contents {
  /** Without repeats, which a merge may leave. */
  readonly entries: readonly Entry[];
  /** The numbers of the lines that interrupted writes left. */
  readonly unfinished: readonly number[];
  readonly lineCount: number;
}

export function caseOf(json: Json): Case {
  const graphs: AnyGraph[] = [];
  const values = decode(json, graphs);
  if (!Array.isArray(values) && !isPlain(values)) {
    throw new FormatError(`"arguments" must be a list or an object, but is ${show(values)}.`);
  }
  const id = createHash('sha256').update(JSON.stringify(json)).digest('hex').slice(0, 12);
  return { id, json, values, graphs };
}

/** All in ASCII, so that no editor's choice of encoding can change it. */
export function lineOf({ json }: Case): string {
  return JSON.stringify({ format: FORMAT, arguments: json }).replace(
    /[\x7f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function readEntries(text: string): Contents {
  const entries = new Map<string, Entry>();
  const unfinished: number[] = [];
  const lines = Array.from(linesOf(text), (content) => content.trim());
  const openLine = /[\r\n]$/.test(text) ? undefined : lines.length;
  lines.forEach((content, index) => {
    const line = index + 1;
    if (content.endsWith(INTERRUPTED) || (line === openLine && isUnfinished(content))) {
      unfinished.push(line);
    } else if (content !== '') {
      const found = readLine(content, line);
      if (!entries.has(found.id)) entries.set(found.id, { ...found, line });
    }
  });
  return { entries: [...entries.values()], unfinished, lineCount: lines.length };
}

/** Whether this is the start of what `lineOf` gives, with brackets still open. */
function isUnfinished(content: string): boolean {
  const start = `{"format":${FORMAT},"arguments":`;
  if (content === '' || !start.startsWith(content.slice(0, start.length))) return false;
  const brackets = content.replace(/\\./g, '').replace(/"[^"]*"?/g, '');
  return brackets.split('{').length > brackets.split('}').length;
}

function readLine(content: string, line: number): Case {
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(content)) {
    throw new FormatError(
      'this is a merge conflict. Delete its markers, and keep the lines of both sides.',
      line,
    );
  }
  const damaged = (cause: string): Error => new FormatError(`${cause} Repair the line, or delete it.`, line);
  let entry: unknown;
  try {
    entry = JSON.parse(content);
  } catch (error) {
    throw damaged(`this is not one whole JSON value (${(error as Error).message}).`);
  }
  const { format, arguments: json } = isPlain(entry) ? entry : ({} as Record<string, unknown>);
  if (Number.isInteger(format) && (format as number) > FORMAT) {
    throw new FormatError(
      `this is format ${format}, and this release reads format ${FORMAT}. Upgrade fast-check-planar.`,
      line,
    );
  }
  if (format !== FORMAT || json === undefined) {
    throw damaged(`expected {"format":${FORMAT},"arguments":[…]}, but found ${show(content)}.`);
  }
  try {
    return caseOf(json as Json);
  } catch (error) {
    throw damaged((error as Error).message.replace(/\.?$/, '.'));
  }
}
