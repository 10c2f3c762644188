export { german } from '../text/lists/german.js';
