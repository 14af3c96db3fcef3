import { cubicMultigraph } from './cubic-multigraph.js';
import { cubic } from './cubic.js';

export const cubicFamilies = { cubic, 'cubic-multigraph': cubicMultigraph };
