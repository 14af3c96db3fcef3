import { createWriteStream } from 'node:fs';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { GraphData } from '../graphology/graph-data.js';
import { writeSvg } from '../pictures/svg.js';
import { fileError } from './usage-error.js';

type Sink = Writable & { readonly isTTY?: boolean };

/** The standard streams, and signals. `process` is one. */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Sink;
  readonly stderr: Sink;
  on?(signal: NodeJS.Signals, listener: () => void): unknown;
  off?(signal: NodeJS.Signals, listener: () => void): unknown;
}

/** The reader of the output has gone, as `head` does. */
export class ClosedPipe extends Error {}

const BUFFER_SIZE = 65_536;
/** In milliseconds: how long output may wait, and how often the progress changes. */
const PATIENCE = 100;

export const outFlag = {
  expected: 'a file name',
  accepts: (value: unknown) => typeof value === 'string' && value !== '',
  help: 'the file to write; standard output by default',
};

/** Buffered output that waits for a slow reader, and a line of progress on a terminal's standard error. */
export class Output {
  private stream?: Writable;
  private pending: (string | Uint8Array)[] = [];
  private size = 0;
  private flushedAt = -Infinity;
  private shownAt = -Infinity;
  private isShowing = false;
  private file?: string;

  constructor(private readonly terminal: Terminal) {}

  get isTerminal(): boolean {
    return this.file === undefined && this.terminal.stdout.isTTY === true;
  }

  /** The file is opened by the first write, so a refused request leaves it as it was. */
  redirect(file: unknown): void {
    if (typeof file === 'string' && file !== '-') this.file = file;
  }

  async write(pieces: Iterable<string | Uint8Array>): Promise<void> {
    for (const piece of pieces) {
      this.pending.push(piece);
      if ((this.size += piece.length) >= BUFFER_SIZE) await this.flush();
    }
    if (performance.now() - this.flushedAt >= PATIENCE) await this.flush();
  }

  async flush(): Promise<void> {
    const { pending } = this;
    if (pending.length === 0) return;
    [this.pending, this.size, this.flushedAt] = [[], 0, performance.now()];
    if (this.isTerminal) this.clearProgress();
    const chunk = typeof pending[0] === 'string' ? pending.join('') : Buffer.concat(pending as Uint8Array[]);
    const stream = this.open();
    await new Promise<void>((resolve, reject) => {
      stream.write(chunk, (error) => (error ? reject(this.failure(error)) : resolve()));
    });
  }

  /** Says what is about to be done, since the work itself cannot be interrupted to say so. */
  progress(text: string): void {
    if (!this.terminal.stderr.isTTY || performance.now() - this.shownAt < PATIENCE) return;
    this.terminal.stderr.write(`\r\x1b[K${text}…`);
    [this.shownAt, this.isShowing] = [performance.now(), true];
  }

  /** A line on standard error. */
  note(text: string): void {
    this.clearProgress();
    this.terminal.stderr.write(`${text}\n`);
  }

  async close(): Promise<void> {
    this.clearProgress();
    await this.flush();
    if (this.file === undefined || this.stream === undefined || this.stream.errored) return;
    await finished(this.stream.end()).catch((error: Error) => Promise.reject(this.failure(error)));
  }

  private clearProgress(): void {
    if (this.isShowing) this.terminal.stderr.write('\r\x1b[K');
    [this.shownAt, this.isShowing] = [-Infinity, false];
  }

  private open(): Writable {
    // Each write hears of its own failure, but an unheard event would end the process.
    return (this.stream ??= (
      this.file === undefined ? this.terminal.stdout : createWriteStream(this.file)
    ).on('error', () => {}));
  }

  private failure(error: NodeJS.ErrnoException): Error {
    return error.code === 'EPIPE' ? new ClosedPipe() : fileError(`write ${this.file ?? 'the output'}`, error);
  }
}

/** Writes the graphs as one SVG picture. */
export function writePicture(output: Output, graphs: Iterable<GraphData>): Promise<void> {
  return output.write([
    writeSvg(graphs, (place, all) => output.progress(`drawing graph ${place} of ${all}`)),
  ]);
}
