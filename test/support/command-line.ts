import { Readable, Writable } from 'node:stream';
import { main } from '../../src/cli/main.js';

/** A stream that keeps what it is given. */
export function recorder(isTTY = false) {
  const chunks = [];
  const stream = new Writable({ write: (chunk, _encoding, done) => done(void chunks.push(chunk)) });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command line in this process. `streams` replaces any of the standard ones. */
export async function runCli(command: string | string[], input: string | Buffer = '', streams = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  const args = typeof command === 'string' ? command.split(' ').filter(Boolean) : command;
  const code = await main(args, { stdin: Readable.from([Buffer.from(input)]), stdout, stderr, ...streams });
  return { code, bytes: stdout.bytes(), out: stdout.bytes().toString(), err: stderr.bytes().toString() };
}
