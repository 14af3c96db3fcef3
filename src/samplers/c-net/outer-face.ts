import type { Shape } from '../../algorithms/edge-list.js';
import type { Random } from '../../random/random.js';
import { entryOf, termAt } from '../../series/bivariate.js';
import { floats } from '../../series/field.js';
import {
  ANY,
  BRACED,
  FIRM,
  GLUED,
  GLUED_CLOSE,
  type Kind,
  NetCounts,
  type Rule,
  RULES,
} from './decomposition.js';
import { type Net, NetBuilder } from './net-builder.js';

const { MAX_SAFE_INTEGER } = Number;

/** There are about 21ⁿ c-nets on n nodes, so up to here their counts fit in a double unscaled. */
export const OUTER_FACE_LIMIT = 200;

const counts = new NetCounts(floats);

/** A net still to be chosen. It has a rank among those of its kind once their count is exact. */
interface Goal {
  readonly kind: Kind;
  readonly size: number;
  readonly excess: number;
  readonly rank: number;
}

const UNRANKED = -1;

type Step = Rule | 'triangle' | 'glue' | 'glue with brace';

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
  for (let goal = goals.pop(); goal; goal = goals.pop()) {
    const count = byKind[goal.kind][goal.size][goal.excess];
    const rank = goal.rank === UNRANKED ? rankBelow(count) : goal.rank;
    const step = goal.size === 0 ? 'triangle' : chooseStep(goal, rank, count <= MAX_SAFE_INTEGER, goals);
    if (step) steps.push(step);
    else if (count > MAX_SAFE_INTEGER) goals.push(goal);
    else throw new RangeError(`Rank ${rank} is not below ${count}.`);
  }
  return build(steps);
}

/** Finds the last step in making a net, and adds its parts to `goals`. Undefined if the rank is too high. */
function chooseStep(goal: Goal, rank: number, isExact: boolean, goals: Goal[]): Step | undefined {
  const { kind, size, excess } = goal;
  if (kind === GLUED || kind === GLUED_CLOSE) {
    const parts = counts.partsOf(kind);
    const pairs = counts.byKind[kind][size][excess] / 2;
    const term = termAt(parts, counts.byKind[BRACED], size, excess, rank < pairs ? rank : rank - pairs);
    if (!term) return undefined;
    const partCount = parts[term.size][term.column];
    const partRank = isExact ? term.rank % partCount : UNRANKED;
    const bracedRank = isExact ? (term.rank - partRank) / partCount : UNRANKED;
    goals.push(
      { kind: BRACED, size: size - term.size, excess: excess - term.column, rank: bracedRank },
      { kind: FIRM, size: term.size, excess: term.column, rank: partRank },
    );
    return rank < pairs ? 'glue' : 'glue with brace';
  }
  let rest = rank;
  for (const rule of RULES[kind]) {
    const weight = entryOf(counts.byKind[rule.from], size - rule.size, excess - rule.excess);
    if (rest < weight) {
      goals.push({
        kind: rule.from,
        size: size - rule.size,
        excess: excess - rule.excess,
        rank: isExact ? rest : UNRANKED,
      });
      return rule;
    }
    rest -= weight;
  }
  return undefined;
}

/** Takes the steps from last to first, so that the parts of each are on top of the stack. */
function build(steps: Step[]): Shape {
  const builder = new NetBuilder();
  const nets: Net[] = [];
  for (const step of steps.reverse()) {
    if (typeof step === 'object') step.apply?.(builder, nets[nets.length - 1]);
    else if (step === 'triangle') nets.push(builder.triangle());
    else builder.glue(nets[nets.length - 2], nets.pop() as Net, step === 'glue with brace');
  }
  return builder.finish(nets[0]);
}
