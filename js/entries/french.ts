export { french } from '../text/lists/french.js';
