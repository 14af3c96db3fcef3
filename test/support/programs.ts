import { readFileSync } from 'node:fs';
import { runCli } from './command-line.js';

/** The command of a Node program. */
export function node(script: string, ...args: string[]) {
  return [process.execPath, '-e', script, '--', ...args];
}

/** `flags` are split at spaces, unless they are a list. */
export function runOn(flags: string | string[], program: string[], input = '', terminal = {}) {
  return runCli([...(Array.isArray(flags) ? flags : flags.split(' ')), '--', ...program], input, terminal);
}

/** A zombie has ended too: in a container, nothing may collect it. */
export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) [ZX]/.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}
