import * as fc from 'fast-check';

// Every property in the suite is seeded, so a run never differs from the last.
fc.configureGlobal({ seed: 1 });
