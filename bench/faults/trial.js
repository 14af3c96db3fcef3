// Runs the algorithms, right or edited, and says whether a graph exposes a fault. Each file of algorithms/
// exports `solve(input)`, and `summary(input, answer)`, which is the same for all right answers.
import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { edited, parse, walk } from './edits.js';

/** A faulty algorithm may take this many times the steps of the right one. */
const BUDGET = 20;

const folder = new URL('algorithms/', import.meta.url);

/** Counts a step in each round of a loop and each call of a function, and throws when the budget is spent. */
function compile(source) {
  const marks = [];
  walk(parse(source), (node) => {
    const body = ts.isIterationStatement(node, false)
      ? node.statement
      : ts.isFunctionDeclaration(node) && node.body;
    if (body) marks.push([body.getStart(), '{if(--$steps<0)throw $spent;'], [body.end, '}']);
  });
  const counted = marks
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), source);
  return new Function(
    `'use strict'; const $spent = new Error('spent'); let $steps; ${counted}
     return (input, budget) => { $steps = budget; return { answer: solve(input), steps: budget - $steps }; };`,
  )();
}

class Algorithm {
  #known = new WeakMap();

  constructor(name, { solve, summary }) {
    Object.assign(this, { name, summary, source: `${solve}`, run: compile(`${solve}`) });
  }

  #rightFor(input) {
    if (!this.#known.has(input)) {
      const { answer, steps } = this.run(input, 1e9);
      this.#known.set(input, { summary: this.summary(input, answer), steps });
    }
    return this.#known.get(input);
  }

  /** A test of whether an input exposes the edit: by a wrong answer, an exception, or too many steps. */
  withEdit(edit) {
    const run = compile(edited(this.source, edit));
    return (input) => {
      const { summary, steps } = this.#rightFor(input);
      try {
        return this.summary(input, run(input, BUDGET * steps + 1000).answer) !== summary;
      } catch {
        return true;
      }
    };
  }
}

export const algorithms = await Promise.all(
  readdirSync(folder).map(
    async (file) => new Algorithm(file.replace('.js', ''), await import(new URL(file, folder))),
  ),
);
