export { english } from '../text/english.js';
