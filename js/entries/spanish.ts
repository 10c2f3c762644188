export { spanish } from '../text/lists/spanish.js';
