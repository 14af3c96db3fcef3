export type { ReadOptions, WriteOptions } from './options.js';
export { parse } from './parse.js';
export { serialize } from './serialize.js';
export type { Format, ReadableFormat } from './table.js';
