import type { Space } from '../shrink/space.js';
import { dress } from './dress.js';
import type { Plan } from './plan.js';

/** The graphs of a plan, as the shrinker sees them. */
export function spaceOf(plan: Plan): Space {
  const { variant, constraints } = plan;
  return {
    multi: plan.multi,
    sizedBy: plan.unit,
    sizes: plan.sizes,
    isDressed: Boolean(constraints.terminals) || Boolean(constraints.directed),
    hasKeys: false,
    sizeOf: (shape) => plan.sizeOf(shape),
    contains: (shape) => plan.contains(shape),
    sample: (size, random) => plan.sample(size, random),
    reductions: (shape) => variant.reductions?.(shape) ?? [],
    dress: (shape, random) => dress(shape, constraints, random),
  };
}
