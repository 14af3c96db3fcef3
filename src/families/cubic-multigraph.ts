import { ConstraintError } from '../input/constraint-error.js';
import { cubicVariant } from './cubic.js';
import type { Family } from './family.js';

/** Connected cubic planar graphs with loops and parallel edges, up to isomorphism. */
export const cubicMultigraphFamily: Family = {
  options: {},
  variant: () => cubicVariant({ labeled: false, connectivity: 1, multi: true }),
  count() {
    throw new ConstraintError(
      "no formula is known for unrooted cubic multigraphs. The family 'cubic' has counts for simple graphs.",
    );
  },
};
