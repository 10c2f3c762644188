import { keepControls } from '../shared/controls.js';
import { reportingTo } from '../shared/messages.js';
import { showComparison } from './comparison.js';
import { HIGHLIGHT_CONTROLS, showHighlights } from './highlight.js';
import { SEARCH_CONTROLS, showSearch } from './search.js';

keepControls((name) => {
  if (name === undefined || SEARCH_CONTROLS.includes(name)) void showSearch();
  if (name === undefined || HIGHLIGHT_CONTROLS.includes(name)) reportingTo('passage-error', showHighlights);
  if (name === undefined || ![...SEARCH_CONTROLS, ...HIGHLIGHT_CONTROLS].includes(name))
    reportingTo('error', showComparison);
});
