import { isAscii } from 'node:buffer';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { decodeText, utf16Of } from '../formats/decode.js';
import { FormatError } from '../formats/format-error.js';
import { dataOf } from '../graphology/graph-data.js';
import { writeSvg } from '../pictures/svg.js';
import { checkArguments } from './arguments.js';
import { type Case, type Contents, INTERRUPTED, lineOf, readEntries } from './entries.js';
import { withLock } from './lock.js';

/** A regression file. It only ever grows, by one write per line, so no writer can undo another's work. */
export class RegressionFile {
  private readonly path: string;

  /** Messages call the file by `name`, as the user gave it. */
  constructor(readonly name: string) {
    this.path = resolve(name);
  }

  read(): Contents {
    return this.naming(() => readEntries(textOf(this.bytes())));
  }

  /** Appends a case unless the file has it. Returns its line. */
  add(found: Case): number {
    mkdirSync(dirname(this.path), { recursive: true });
    return withLock(this.path, () => {
      const bytes = this.bytes();
      const text = textOf(bytes);
      const { entries, unfinished, lineCount } = readEntries(text);
      const known = entries.find(({ id }) => id === found.id);
      if (known) return known.line;
      checkArguments(entries, found.values);

      const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
      const mark = unfinished.includes(lineCount) ? ` ${INTERRUPTED}` : '';
      const closing = /(^|[\r\n])$/.test(text) ? '' : mark + lineBreak;
      appendFileSync(this.path, inEncodingOf(bytes, closing + lineOf(found) + lineBreak));
      return lineCount + 1;
    });
  }

  /** Writes one picture of all the graphs of a case. Returns its name. */
  draw({ id, graphs }: Case): string {
    const beside = (file: string): string => `${file.replace(/\.jsonl$/, '')}.${id}.svg`;
    writeFileSync(beside(this.path), writeSvg(graphs.map((graph) => dataOf(graph, 'regressions'))));
    return beside(this.name);
  }

  /** Runs `work`, and puts the file's name before the message of its `FormatError`. */
  naming<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw new FormatError(`regressions: ${this.name}, ${error.message}`);
    }
  }

  private bytes(): Buffer {
    try {
      return readFileSync(this.path);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return Buffer.alloc(0);
      throw new FormatError(`the file cannot be read (${message}). Name a readable file, or a new one.`);
    }
  }
}

/** Files as we write them need no `TextDecoder`, which Jest's jsdom environment lacks. */
function textOf(bytes: Buffer): string {
  return isAscii(bytes) && !bytes.includes(0) ? bytes.toString() : decodeText(bytes);
}

/** An editor may have saved the file as UTF-16. The other encodings agree on ASCII. */
function inEncodingOf(bytes: Buffer, ascii: string): Buffer {
  const utf16 = utf16Of(bytes);
  if (utf16 === undefined) return Buffer.from(ascii);
  const littleEndian = Buffer.from(ascii, 'utf16le');
  return utf16 === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
