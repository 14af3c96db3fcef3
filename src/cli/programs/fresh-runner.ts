import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../usage-error.js';
import { Child } from './child.js';
import { nothingPrinted, type Outcome, type Runner, type RunnerSettings, within } from './runner.js';

/** `{}` alone, or as in `--input={}`. Braces in any other argument, such as a script, are left alone. */
const PLACEHOLDER = /(?<=^|^[\w-]+=)\{\}$/;

export function takesFile(command: readonly string[]): boolean {
  return command.some((argument) => PLACEHOLDER.test(argument));
}

export function withFile(command: readonly string[], file: string): string[] {
  return command.map((argument) => argument.replace(PLACEHOLDER, () => file));
}

/**
 * Starts the program anew for each graph. Its standard input is a file, which, unlike one of Node's pipes,
 * it can rewind, or open again as /dev/stdin.
 */
export class FreshRunner implements Runner {
  private folder?: string;

  /** Some programs tell the format by the end of `fileName`. */
  constructor(
    private readonly settings: RunnerSettings,
    private readonly fileName: string,
  ) {}

  async run(input: Buffer, seconds: number): Promise<Outcome> {
    const printed = nothingPrinted(this.settings);
    const file = this.store(input);
    const descriptor = openSync(file, 'r');
    let child: Child | undefined;
    try {
      const command = withFile(this.settings.command, file);
      child = new Child(command, descriptor, (stream, chunk) => printed[stream].add(chunk));
      return { ...printed, ending: await within(seconds, this.settings.interruption, child.exit) };
    } finally {
      closeSync(descriptor);
      await child?.stop();
    }
  }

  async reset(): Promise<void> {}

  async close(): Promise<void> {
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true });
  }

  private store(input: Buffer): string {
    try {
      const file = join((this.folder ??= mkdtempSync(join(tmpdir(), 'fast-check-planar-'))), this.fileName);
      // The last run may have put anything in its place.
      rmSync(file, { recursive: true, force: true });
      writeFileSync(file, input);
      return file;
    } catch (error) {
      throw fileError(`write a temporary file in ${tmpdir()}`, error);
    }
  }
}
