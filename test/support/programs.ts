import { readFileSync } from 'node:fs';
import { runCli } from './command-line.js';

/** The command of a Node program. */
export function node(script: string, ...args: string[]) {
  return [process.execPath, '-e', script, '--', ...args];
}

/**
 * A program that runs `body` on each graph in plain, and prints the line that it returns. The body sees `n`,
 * `edges`, `degrees`, `terminals`, and `count`, the graphs so far.
 */
export function onEachGraph(body: string, { hasTerminals = false } = {}) {
  return node(`
    const fs = require('fs');
    let [rows, count] = [[], 0];
    require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      rows.push(line.split(' ').map(Number));
      const [[n, m], ...edges] = rows;
      if (edges.length < m + ${Number(hasTerminals)}) return;
      const terminals = edges.splice(m)[0];
      const degrees = Array(n + 1).fill(0);
      for (const [u, v] of edges) degrees[u]++, degrees[v]++;
      [rows, count] = [[], count + 1];
      const answer = (() => { ${body} })();
      console.log(typeof answer === 'object' ? JSON.stringify(answer) : (answer ?? 'ok'));
    });`);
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
