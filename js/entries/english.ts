export { english } from '../text/lists/english.js';
