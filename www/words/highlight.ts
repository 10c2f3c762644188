import { findAll } from 'sumpaths';
import { textUpTo } from '../shared/controls.js';
import { counted, element, html } from '../shared/dom.js';
import { currentQuery } from './search.js';

export const HIGHLIGHT_CONTROLS = ['query', 'passage'];

const LONGEST_PASSAGE = 50_000;
/** A short query with many edits would match everywhere. */
const LETTERS_PER_EDIT = 4;

export function showHighlights(): void {
  const [query, passage] = [currentQuery(), textUpTo('passage', LONGEST_PASSAGE, 'The passage')];
  const max = Math.floor([...query].length / LETTERS_PER_EDIT);
  const found = findAll(query, passage, {
    max,
    transpositions: true,
    ignore: ['case', 'accents', 'typography'],
  });
  const parts = document.createDocumentFragment();
  for (const [index, { start, end, distance }] of found.entries()) {
    const mark = html('mark', { title: counted(distance, 'edit') }, passage.slice(start, end));
    parts.append(passage.slice(found[index - 1]?.end ?? 0, start), mark);
  }
  element('highlighted').replaceChildren(parts, passage.slice(found.at(-1)?.end ?? 0));
  element('occurrences').textContent = query
    ? `“${query}” is in ${counted(found.length, 'place')}, ${max === 0 ? 'exactly' : `within ${counted(max, 'edit')}`}.`
    : 'Type in the search box above.';
}
