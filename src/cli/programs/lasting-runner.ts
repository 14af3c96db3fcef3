import { setImmediate } from 'node:timers/promises';
import { Child } from './child.js';
import {
  nothingPrinted,
  type Outcome,
  type Printed,
  type Runner,
  type RunnerSettings,
  within,
} from './runner.js';

const LINE_FEED = 10;

/** Keeps one process, sends it graph after graph, and takes one line for each. */
export class LastingRunner implements Runner {
  private child?: Child;
  private printed: Printed;
  /** Set while a line is awaited. */
  private settle?: (ending: Outcome['ending'] | Promise<Outcome['ending']>) => void;
  /** Whether the process has printed more than its answers, so that lines and graphs no longer pair up. */
  private isOutOfStep = false;

  constructor(
    private readonly settings: RunnerSettings,
    private readonly onExtraOutput: () => void,
  ) {
    this.printed = nothingPrinted(settings);
  }

  async run(input: Buffer, seconds: number): Promise<Outcome> {
    if (this.isOutOfStep) {
      this.onExtraOutput();
      await this.reset();
    }
    const isNew = this.child === undefined;
    const printed = (this.printed = nothingPrinted(this.settings));
    const answer = new Promise<Outcome['ending']>((resolve) => (this.settle = resolve));
    const child = (this.child ??= this.start());
    if (child.isRunning) child.send(input);
    else this.settle?.(child.exit);
    const ending = await within(seconds, this.settings.interruption, answer);
    if (ending === 'answer') {
      // What it wrote to standard error before the answer is read in this turn of the event loop.
      await setImmediate();
    } else {
      await this.reset();
      // A program that answers only once was on its way out when the graph was sent.
      const hasRetired = !isNew && ending !== 'timeout' && ending.code === 0 && printed.stdout.text === '';
      if (hasRetired) return this.run(input, seconds);
    }
    return { ...printed, ending };
  }

  async reset(): Promise<void> {
    await this.child?.stop();
    [this.child, this.settle, this.isOutOfStep] = [undefined, undefined, false];
  }

  async close(): Promise<void> {
    if (!this.settings.interruption.aborted && !this.isOutOfStep) await this.child?.finish();
    await this.reset();
  }

  private start(): Child {
    const child = new Child(this.settings.command, 'pipe', (stream, chunk) =>
      stream === 'stdout' ? this.hear(chunk) : this.printed.stderr.add(chunk),
    );
    const report = (): void => this.settle?.(child.exit);
    child.exit.then(report, report);
    return child;
  }

  private hear(chunk: Buffer): void {
    let rest = chunk;
    if (this.settle) {
      const end = chunk.indexOf(LINE_FEED) + 1;
      this.printed.stdout.add(end > 0 ? chunk.subarray(0, end) : chunk);
      if (end === 0) return;
      this.settle('answer');
      [this.settle, rest] = [undefined, chunk.subarray(end)];
    }
    this.isOutOfStep ||= rest.length > 0;
  }
}
