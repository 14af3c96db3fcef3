export type { DrawingOptions } from '../checkers/drawing.js';
export { crossingsOf } from './crossings.js';
export { type Box, type Boxes, checkLayout, type LayoutOptions } from './layout.js';
export type { Bends } from './routes.js';
export { type Region, regionsOf } from './regions.js';
