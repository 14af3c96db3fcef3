import { cubicMultigraphFamily } from './cubic-multigraph.js';
import { cubicFamily } from './cubic.js';

export const cubicFamilies = { cubic: cubicFamily, 'cubic-multigraph': cubicMultigraphFamily };
