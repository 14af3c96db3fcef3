export type { ReadOptions, WriteOptions } from './options.js';
export { parse, type ReadableFormat } from './parse.js';
export { type Format, serialize } from './serialize.js';
