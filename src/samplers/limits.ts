/** Up to this many nodes, the recursive method computes its tables in full, which takes quadratic time. */
export const FULL_TABLES_LIMIT = 20_000;

/** The most nodes of any sampler. The recursive method reaches them by extrapolating its tables. */
export const SAMPLE_LIMIT = 1_000_000;
