export { regressions } from '../arbitraries/regressions/regressions.js';
