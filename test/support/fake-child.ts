import * as fs from 'node:fs';

/**
 * Stands in for a process, which takes far longer to start than a test does. It runs the body that
 * `onEachGraph` was given, for `--keep-alive` only. A test file asks for it by mocking child.js with this module.
 */
export class Child {
  isRunning = true;
  exit: Promise<object>;
  private end;
  private count = 0;

  constructor(
    private readonly command,
    _input,
    private readonly onOutput,
  ) {
    this.exit = new Promise((resolve) => {
      this.end = (code) => ((this.isRunning = false), resolve({ code, signal: null }));
    });
  }

  send(bytes) {
    const rows = `${bytes}`.match(/.+/g).map((line) => line.split(' ').map(Number));
    const [[n, m], ...edges] = rows;
    const [terminals] = edges.splice(m);
    const degrees = Array(n + 1).fill(0);
    for (const node of edges.flatMap((edge) => edge.slice(0, 2))) degrees[node]++;
    const print = (stream) => (line) => this.onOutput(stream, Buffer.from(`${line}\n`));
    const scope = {
      n,
      m,
      edges,
      terminals,
      degrees,
      count: ++this.count,
      fs,
      exit: this.end,
      warn: print('stderr'),
    };
    const answer = new Function(...Object.keys(scope), this.command[1])(...Object.values(scope));
    if (this.isRunning)
      print('stdout')(typeof answer === 'object' ? JSON.stringify(answer) : (answer ?? 'ok'));
  }

  async finish() {}

  async stop() {}
}

/** A program that runs `body` on each graph, and prints what it returns, or ok. `send` lists the names in scope. */
export function onEachGraph(body: string) {
  return ['fake', body];
}
