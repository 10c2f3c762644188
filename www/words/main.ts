import { keepInUrl, reportingTo } from '../shared/controls.js';
import { showComparison } from './comparison.js';
import { SEARCH_CONTROLS, showSearch } from './search.js';

keepInUrl((name) => {
  if (name === undefined || SEARCH_CONTROLS.includes(name)) void showSearch();
  if (name === undefined || !SEARCH_CONTROLS.includes(name)) reportingTo('error', showComparison);
});
