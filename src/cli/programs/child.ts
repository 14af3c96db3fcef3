import { type ChildProcess, spawn } from 'node:child_process';
import { escapeHidden } from '../../input/wording.js';
import { fileError } from '../usage-error.js';
import { endGroup, endTree, HAS_GROUPS } from './process-tree.js';

export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

/** In milliseconds: how long a daemon that a program left behind may hold its output open. */
const GRACE = 500;

/** One process of the user's program, started without a shell. Nothing that it starts outlives it. */
export class Child {
  /** Settles once the process has ended and its output has been read. Rejects if it cannot start. */
  readonly exit: Promise<Exit>;
  isRunning = true;
  private readonly process: ChildProcess;

  /** `input` is the descriptor of a file, or `'pipe'` for `send`. */
  constructor(
    [name, ...args]: readonly string[],
    input: number | 'pipe',
    onOutput: (stream: 'stdout' | 'stderr', chunk: Buffer) => void,
  ) {
    const cannotStart = (error: unknown): Error => fileError(`start ${escapeHidden(name)}`, error);
    try {
      this.process = spawn(name, args, { stdio: [input, 'pipe', 'pipe'], detached: HAS_GROUPS });
    } catch (error) {
      throw cannotStart(error);
    }
    const { pid, stdin, stdout, stderr } = this.process;
    // A program need not read its input.
    stdin?.on('error', () => {});
    stdout?.on('data', (chunk: Buffer) => onOutput('stdout', chunk));
    stderr?.on('data', (chunk: Buffer) => onOutput('stderr', chunk));
    this.exit = new Promise((resolve, reject) => {
      let grace: NodeJS.Timeout | undefined;
      this.process.on('error', (error) => {
        this.isRunning = false;
        reject(cannotStart(error));
      });
      this.process.on('exit', () => {
        this.isRunning = false;
        if (pid !== undefined) endGroup(pid);
        grace = setTimeout(() => [stdout, stderr].forEach((stream) => stream?.destroy()), GRACE);
      });
      this.process.on('close', (code, signal) => {
        clearTimeout(grace);
        resolve({ code, signal });
      });
    });
  }

  send(bytes: Uint8Array): void {
    this.process.stdin?.write(bytes);
  }

  /** Closes the input, and gives the process a moment to end by itself, as a profiler needs. */
  async finish(): Promise<void> {
    this.process.stdin?.end();
    const timer = setTimeout(() => void this.stop(), GRACE);
    await this.exit.catch(() => {});
    clearTimeout(timer);
  }

  async stop(): Promise<void> {
    if (this.isRunning && this.process.pid !== undefined) endTree(this.process.pid);
    await this.exit.catch(() => {});
  }
}
