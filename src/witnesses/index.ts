export { areIsomorphic } from './are-isomorphic.js';
