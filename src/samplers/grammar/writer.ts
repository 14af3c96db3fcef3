import { IntStack } from '../../algorithms/int-stack.js';
import { cycleLength, poisson, splitSize } from '../../random/distributions.js';
import type { Random } from '../../random/random.js';
import type { MarkTables } from './mark-tables.js';
import { countNodes } from './moves.js';
import type { Repeats, Species } from './species.js';
import { CHOOSE, CYCLE, DONE, INTEGRATE, MARK_ATOM, REPEAT, SET, SPLIT, type Step, Steps } from './steps.js';
import type { SizeTables, Tables } from './tables.js';

const { max, min } = Math;

/** A task is a pair: a step's id and a size, or one of these and its argument. */
const WRITE_MOVES = -1;
/** Its argument is where an object starts in the word. The pair below holds the number of copies. */
const WRITE_COPIES = -2;
/** Its argument is where an object starts in the word. */
const KEEP_OR_DISCARD = -3;

/**
 * Writes the word of a random object, each as likely as its weight. Over `SizeTables` this is the
 * recursive method (Flajolet, Zimmermann and Van Cutsem, 1994). Over `MarkTables`, where a "size"
 * is a number of marks, it is a Pólya-Boltzmann sampler (Bodirsky, Fusy, Kang and Vigerske, 2011).
 */
abstract class Writer<Weights extends Tables> {
  protected readonly tasks = new IntStack();
  protected readonly steps: Steps;
  private reached = -1;

  constructor(
    readonly grammar: Species,
    readonly tables: Weights,
  ) {
    this.steps = new Steps(tables);
    this.steps.of(grammar);
  }

  /** Fills the tables as far as an object of this size needs. */
  reach(size: number): void {
    if (size <= this.reached) return;
    this.tables.of(this.grammar).table(size);
    this.refresh();
    this.reached = size;
  }

  refresh(): void {
    this.steps.refresh();
  }

  /** Adds an object of one of the grammar's classes to the word. */
  write(species: Species, wholeSize: number, word: IntStack, random: Random): void {
    const { tasks } = this;
    const { all } = this.steps;
    tasks.length = 0;
    tasks.pushPair(this.steps.of(species).id, wholeSize);
    while (tasks.length > 0) {
      let size = tasks.pop();
      const task = tasks.pop();
      if (task === WRITE_MOVES) word.push(size);
      else if (task < 0) this.finishObject(task, size, word, random);
      if (task < 0) continue;

      // Go down the first parts, and leave the others as tasks. See `Step` for what `weights` holds.
      for (let step: Step | undefined = all[task]; step !== undefined;) {
        const { kind, weights, parts }: Step = step;
        size += step.shift;
        if (step.before !== 0) word.push(step.before);
        if (kind === DONE || (size === 0 && kind === SET && weights[3][0] === 0)) {
          if (step.after !== 0) word.push(step.after);
          break;
        }
        if (step.after !== 0) tasks.pushPair(WRITE_MOVES, step.after);

        if (kind === CHOOSE) {
          step = parts[this.choose(step, size, random)];
        } else if (kind === SPLIT || (size > 0 && (kind === SET || kind === CYCLE))) {
          const least = max(step.leastFirst, size - step.mostSecond);
          const most = min(step.mostFirst, size - step.leastSecond);
          const first = least === most ? least : this.split(step, size, least, most, random);
          if (first < size || kind !== SET || weights[3][0] > 0) tasks.pushPair(parts[1].id, size - first);
          size = first;
          step = parts[0];
        } else if (kind === MARK_ATOM) {
          const unmarked = this.tables.origin * weights[1][size];
          if (size > 0 && random.fraction() * weights[0][size] >= unmarked) size--;
          step = parts[0];
        } else {
          this.startObject(step, size, word, random);
          break;
        }
      }
    }
  }

  /** A term of a sum. They are added in the order in which the table added them, so no draw passes the last. */
  protected choose({ weights }: Step, size: number, random: Random): number {
    const total = weights[0][size];
    let passed = weights[1][size];
    if (passed === total) return 0;
    const point = random.fraction() * total;
    let term = 0;
    while (passed <= point) passed += weights[++term + 1][size];
    return term;
  }

  /** The size of the first part of a product, a set or a cycle, from `least` to `most`. */
  protected split(
    { kind, weights }: Step,
    size: number,
    least: number,
    most: number,
    random: Random,
  ): number {
    const total = kind === SPLIT ? weights[0][size] : size * weights[0][size];
    return splitSize(random, weights[1], weights[2], size, total, least, most);
  }

  /** Writes identical copies of one part, or leaves the tasks that will. */
  protected abstract repeat(step: Step, species: Repeats, size: number, word: IntStack, random: Random): void;

  private startObject(step: Step, size: number, word: IntStack, random: Random): void {
    const { tasks } = this;
    const { kind, weights, parts } = step;
    if (kind === REPEAT) return this.repeat(step, step.repeats as Repeats, size, word, random);
    if (kind === INTEGRATE) {
      // With no mark to point at, draw a pointed object and keep it with probability 1/size. A
      // Poisson number of pointed objects, thinned like this, is a Poisson number of plain ones.
      if (size === 0) tasks.pushPair(KEEP_OR_DISCARD, word.length);
      return tasks.pushPair(parts[0].id, max(0, size - 1));
    }
    // What is left of a set or a cycle has no marks, but may have parts.
    const [part, whole] = [weights[3][0], weights[0][0]];
    const count = kind === SET ? poisson(random, part, 0, whole) : cycleLength(random, part, whole);
    for (let made = 0; made < count; made++) tasks.pushPair(parts[0].id, 0);
  }

  private finishObject(task: number, start: number, word: IntStack, random: Random): void {
    if (task === KEEP_OR_DISCARD) {
      if (random.below(countNodes(word, start)) > 0) word.length = start;
      return;
    }
    const copies = this.tasks.pop();
    this.tasks.pop();
    const end = start + (copies - 1) * (word.length - start);
    for (let index = start; index < end; index++) word.push(word.items[index]);
  }
}

export class SizeWriter extends Writer<SizeTables> {
  protected repeat(step: Step, species: Repeats, size: number, word: IntStack, random: Random): void {
    const copies = species.copies ?? this.chooseCopies(species, size, step.weights[0][size], random);
    this.tasks.pushPair(WRITE_COPIES, copies);
    this.tasks.pushPair(WRITE_COPIES, word.length);
    this.tasks.pushPair(step.parts[0].id, size / copies);
  }

  private chooseCopies(species: Repeats, size: number, total: number, random: Random): number {
    const point = random.fraction() * total;
    let copies = 2;
    for (let passed = 0; copies < size; copies++) {
      passed += this.tables.weightOfCopies(species, copies, size);
      if (passed > point) break;
    }
    return copies;
  }
}

export class MarkWriter extends Writer<MarkTables> {
  constructor(
    grammar: Species,
    tables: MarkTables,
    private readonly bySize: SizeWriter,
  ) {
    super(grammar, tables);
  }

  protected repeat(step: Step, species: Repeats, marks: number, word: IntStack, random: Random): void {
    const { size = marks } = this.tables.scanSizes(
      species,
      marks,
      random.fraction() * step.weights[0][marks],
    );
    this.bySize.write(species, size, word, random);
  }
}
