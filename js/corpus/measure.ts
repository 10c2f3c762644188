export * from '../measures/measure.js';
