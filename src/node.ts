export { regressions } from './regressions/regressions.js';
