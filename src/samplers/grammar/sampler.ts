import type { EdgeList } from '../../algorithms/edge-list.js';
import { IntStack } from '../../algorithms/int-stack.js';
import type { Random } from '../../random/random.js';
import { BoundedCache } from '../../series/cache.js';
import { exactCounts, factorial } from '../../series/exact.js';
import { floats } from '../../series/field.js';
import { HEAD } from '../../series/tail.js';
import { FULL_TABLES_LIMIT } from '../limits.js';
import { aimAt, MOST_MARKS, type SizeWindow } from '../window.js';
import { MarkTables, mostRepeatedAt, singularityOf } from './mark-tables.js';
import { play } from './moves.js';
import type { Species } from './species.js';
import { SizeTables } from './tables.js';
import { TailWriter } from './tail-writer.js';
import { MarkWriter, SizeWriter } from './writer.js';

/** A family's rules, made when first needed. Grammars with the same name are the same. */
export interface Grammar {
  readonly name: string;
  readonly labeled: boolean;
  /** How far its tables are computed before their tails take over, if not `HEAD`. */
  readonly head?: number;
  rules(): Species;
}

/** Sampling leaves out symmetries so large that they are less likely than this, far below rounding. */
const NEGLIGIBLE = 1e-24;
/** One exact size up to 1,000 takes under 200 attempts on average, unless its graphs are very few. */
const MOST_ATTEMPTS = 3000;
/** In coefficients. */
const CACHE_CAPACITY = 8_000_000;

const samplers = new BoundedCache<Sampler>(CACHE_CAPACITY);
const word = new IntStack();

/** A uniform graph with this many nodes, by the recursive method. The grammar must have one. */
export function sampleBySize(grammar: Grammar, size: number, random: Random): EdgeList {
  if (size <= FULL_TABLES_LIMIT) return samplerFor(grammar, size).bySize(size, random);
  return sampleWith(tailWriterFor(grammar), size, random);
}

export function tailWriterFor(grammar: Grammar, head = grammar.head ?? HEAD): TailWriter {
  // The rough tables, the exact ones, and the tails' copies of those.
  return samplerFor(grammar, 3 * head).tailWriter(head);
}

/** The graph of a random word of this size, or with this many marks. */
export function sampleWith(writer: SizeWriter | MarkWriter, size: number, random: Random): EdgeList {
  word.length = 0;
  writer.write(writer.grammar, size, word, random);
  return play(word);
}

/** A graph whose size is in the window, uniform for that size, by the Pólya-Boltzmann method. */
export function sampleInWindow(grammar: Grammar, window: SizeWindow, random: Random): EdgeList {
  const { gap, marks } = aimAt(window.target);
  const sampler = samplerFor(grammar, 0);
  for (let attempt = 0; attempt < MOST_ATTEMPTS || window.target > FULL_TABLES_LIMIT; attempt++) {
    const graph = sampler.byMarks(gap, marks, random);
    if (graph.order >= window.min && graph.order <= window.max) return graph;
  }
  // Trees with degrees 1, 3 and 30 almost never have an odd size, for instance.
  return sampleBySize(grammar, window.target, random);
}

/** The number of graphs with this many nodes. Up to isomorphism, there are at most `growth`^`size`. */
export function countBySize(grammar: Grammar, size: number, growth: number): bigint {
  const rules = grammar.rules();
  let bound = grammar.labeled ? factorial(size) : 1n;
  for (let node = 0; node < size; node++) bound *= BigInt(growth);
  const [count] = exactCounts(bound, (field) => {
    const weight = new SizeTables(field, 1).of(rules).at(size);
    return [grammar.labeled ? field.multiply(weight, field.factorial(size)) : weight];
  });
  return count;
}

function samplerFor(grammar: Grammar, size: number): Sampler {
  const make = (): Sampler => new Sampler(grammar.rules());
  // Only the sampler knows what it weighs, hence the second call.
  const sampler = samplers.get(grammar.name, make);
  return samplers.get(grammar.name, make, sampler.weightAt(size));
}

/** The tables of one grammar. */
class Sampler {
  private readonly singularity: number;
  private readonly sizeWriter: SizeWriter;
  private readonly markWriters = new Map<number, MarkWriter>();
  private withTails?: TailWriter;

  constructor(private readonly rules: Species) {
    this.singularity = singularityOf(rules);
    const mostRepeated = mostRepeatedAt(this.singularity, NEGLIGIBLE);
    this.sizeWriter = new SizeWriter(rules, new SizeTables(floats, this.singularity, mostRepeated));
  }

  /** About how many coefficients the tables hold once they serve this size. */
  weightAt(size: number): number {
    return this.sizeWriter.tables.ring.members.length * (size + MOST_MARKS * (this.markWriters.size + 1));
  }

  bySize(size: number, random: Random): EdgeList {
    this.sizeWriter.reach(size);
    return sampleWith(this.sizeWriter, size, random);
  }

  tailWriter(head: number): TailWriter {
    if (this.withTails?.head !== head) {
      this.withTails = new TailWriter(this.rules, this.sizeWriter.tables, head);
      this.sizeWriter.refresh();
    }
    return this.withTails;
  }

  byMarks(gap: number, marks: number, random: Random): EdgeList {
    return sampleWith(this.markWriters.get(gap) ?? this.addMarkWriter(gap), marks, random);
  }

  private addMarkWriter(gap: number): MarkWriter {
    const { rules, singularity, sizeWriter } = this;
    const tables = new MarkTables(rules, sizeWriter.tables, singularity * (1 - gap), singularity * gap);
    if (!tables.solve()) throw new Error(`A grammar has no value below its singularity ${singularity}.`);
    // A derivative reads one coefficient ahead.
    tables.expand(MOST_MARKS + 1);
    const writer = new MarkWriter(rules, tables, sizeWriter);
    writer.reach(MOST_MARKS);
    sizeWriter.refresh();
    this.markWriters.set(gap, writer);
    return writer;
  }
}
