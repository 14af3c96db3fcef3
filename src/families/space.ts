import type { Sampler, Space } from '../shrink/space.js';
import type { Plan } from './plan.js';

/** The graphs of a plan, as the shrinker sees them. */
export function spaceOf(plan: Plan): Space & { readonly sampler: Sampler } {
  const { variant, dress } = plan;
  return {
    multi: plan.multi,
    loops: plan.loops,
    sizedBy: plan.unit,
    sizes: plan.sizes,
    isDressed: !dress.isBare,
    hasKeys: false,
    rules: dress.rules,
    sampler: {
      sample: (size, random) => plan.sample(size, random),
      dress: (shape, random) => dress.putOn(shape, random),
    },
    sizeOf: (shape) => plan.sizeOf(shape),
    contains: (shape) => plan.contains(shape),
    reductions: (shape) => variant.reductions?.(shape) ?? [],
  };
}
