export type { Gesture } from '../ink/strokes.js';
export { digits } from '../templates/digits.js';
export { lowercase } from '../templates/lowercase.js';
export { arrows, shapes } from '../templates/shapes.js';
export { uppercase } from '../templates/uppercase.js';
