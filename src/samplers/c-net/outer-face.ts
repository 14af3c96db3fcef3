import type { Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { entryOf, termAt } from '../../series/bivariate.js';
import { floats } from '../../series/field.js';
import { ANY, BRACED, FIRM, GLUED, type Kind, NetCounts, type Rule, RULES } from './decomposition.js';
import { type Net, NetBuilder } from './net-builder.js';

const { MAX_SAFE_INTEGER } = Number;

/** There are about 21ⁿ c-nets on n nodes, so up to here their counts fit in a double unscaled. */
export const OUTER_FACE_LIMIT = 200;

const counts = new NetCounts(floats);
const builder = new NetBuilder();

/** A net still to be chosen. It has a rank among those of its kind once their count is exact. */
interface Goal {
  kind: Kind;
  size: number;
  excess: number;
  rank: number;
}

const UNRANKED = -1;

type Step = NonNullable<Rule['apply']> | 'triangle' | 'glue' | 'glue with brace';

/** A uniform c-net with this many nodes, of which `outerFace` are on the outer face. */
export function sampleByOuterFace(order: number, outerFace: number, random: Random): Shape {
  return unrankCNet(order, outerFace, (count) =>
    count <= MAX_SAFE_INTEGER ? random.below(count) : random.fraction() * count,
  );
}

/**
 * The c-net of the rank that `rankBelow` returns for their count. A count past 2^53 is rounded, so
 * there a rank settles only the next step, and each part asks for a rank of its own.
 */
export function unrankCNet(order: number, outerFace: number, rankBelow: (count: number) => number): Shape {
  const { byKind } = counts.reach(order - 3);
  const steps: Step[] = [];
  const goals: Goal[] = [{ kind: ANY, size: order - 3, excess: outerFace - 2, rank: UNRANKED }];
  while (goals.length > 0) {
    const goal = goals[goals.length - 1];
    if (goal.size === 0) {
      steps.push('triangle');
      goals.pop();
      continue;
    }
    const count = byKind[goal.kind][goal.size][goal.excess];
    const isExact = count <= MAX_SAFE_INTEGER;
    if (goal.rank === UNRANKED) goal.rank = rankBelow(count);
    if (isExact && goal.rank >= count) throw new RangeError(`Rank ${goal.rank} is not below ${count}.`);
    // Rounding can leave a count a hair above the sum of its terms. A rank that lands there is drawn again.
    if (goal.kind < GLUED) followRule(goal, steps);
    else unglue(goal, steps, goals);
    if (!isExact) goal.rank = goals[goals.length - 1].rank = UNRANKED;
  }
  return build(steps);
}

/** Finds the rule that makes the net, and turns the goal into the net that the rule starts from. */
function followRule(goal: Goal, steps: Step[]): void {
  for (const rule of RULES[goal.kind]) {
    const weight = entryOf(counts.byKind[rule.from], goal.size - rule.size, goal.excess - rule.excess);
    if (goal.rank < weight) {
      goal.kind = rule.from;
      goal.size -= rule.size;
      goal.excess -= rule.excess;
      if (rule.apply) steps.push(rule.apply);
      return;
    }
    goal.rank -= weight;
  }
}

/** Turns the goal into its braced net, and adds a goal for the firm net that is glued to it. */
function unglue(goal: Goal, steps: Step[], goals: Goal[]): void {
  const { kind, size, excess, rank } = goal;
  const parts = counts.partsOf(kind);
  const pairs = counts.byKind[kind][size][excess] / 2;
  const term = termAt(parts, counts.byKind[BRACED], size, excess, rank < pairs ? rank : rank - pairs);
  if (!term) return;
  const partCount = parts[term.size][term.column];
  const partRank = term.rank % partCount;
  steps.push(rank < pairs ? 'glue' : 'glue with brace');
  goals.push({ kind: FIRM, size: term.size, excess: term.column, rank: partRank });
  goal.kind = BRACED;
  goal.size -= term.size;
  goal.excess -= term.column;
  goal.rank = (term.rank - partRank) / partCount;
}

/** Takes the steps from last to first, so that the parts of each are on top of the stack. */
function build(steps: Step[]): Shape {
  const nets: Net[] = [];
  for (const step of steps.reverse()) {
    if (typeof step === 'function') step(builder, nets[nets.length - 1]);
    else if (step === 'triangle') nets.push(builder.triangle());
    else builder.glue(nets[nets.length - 2], nets.pop() as Net, step === 'glue with brace');
  }
  return builder.finish(nets[0]);
}
