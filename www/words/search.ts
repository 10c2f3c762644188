import { Corpus, type Measure } from 'sumpaths';
import { DID_YOU_MEAN } from '../shared/did-you-mean.js';
import { textOf, textUpTo } from '../shared/controls.js';
import { counted, element, html, significant } from '../shared/dom.js';
import { reportingTo, warn } from '../shared/messages.js';

export const SEARCH_CONTROLS = ['query', 'list'];

/** By the element that shows each one's results. */
const MEASURES: Record<string, Measure> = {
  suggestions: DID_YOU_MEAN,
  completions: {
    kind: 'levenshtein',
    mode: 'prefix',
    transpositions: true,
    ignore: ['case', 'accents', 'typography'],
  },
  plain: { kind: 'levenshtein' },
};
const SHOWN = 5;
/** A longer one would make typing stutter. */
const LONGEST_QUERY = 60;

export const currentQuery = (): string => textUpTo('query', LONGEST_QUERY, 'Your search').trim();

let english: Promise<string[]> | undefined;
let prepared: { list: string; words: string[]; corpora: Corpus[] } | undefined;

/** Ties go to the earlier word, so the commonest come first. */
async function loadEnglish(): Promise<string[]> {
  const entries = [...(await import('sumpaths/english')).english];
  return entries.sort((a, b) => b[1] - a[1]).map(([word]) => word);
}

function prepare(list: string, usual: string[]) {
  const lines = list.split('\n').map((line) => line.trim());
  const words = list ? [...new Set(lines.filter(Boolean))] : usual;
  const corpora = Object.values(MEASURES).map((measure) => new Corpus(words, measure));
  prepared?.corpora.forEach((corpus) => corpus.free());
  return { list, words, corpora };
}

function search(usual: string[]): void {
  const [query, list] = [currentQuery(), textOf('list').trim()];
  const { words, corpora } = (prepared = prepared?.list === list ? prepared : prepare(list, usual));
  const found = corpora.map((corpus) => (query ? corpus.nearest(query, SHOWN) : []));
  for (const [place, id] of Object.keys(MEASURES).entries()) {
    const items = (found[place] ?? []).map(({ index, score }) =>
      html('li', {}, html('span', {}, words[index] ?? ''), html('small', {}, significant(score))),
    );
    element(id).replaceChildren(...items);
  }
  const best = found[0]?.[0];
  const word = html('strong', {}, words[best?.index ?? 0] ?? '');
  const verdict = !best
    ? ['Type a word.']
    : best.score === 0
      ? ['Found ', word, '.']
      : best.score > [...query].length / 2
        ? ['Nothing is close. The nearest is ', word, '.']
        : ['Did you mean ', word, '?'];
  element('verdict').replaceChildren(...verdict);
  element('searched').textContent =
    `Searched ${counted(words.length, 'word')} of ${list ? 'your own list' : 'English'}. Each shows its cost.`;
}

export async function showSearch(): Promise<void> {
  try {
    const usual = await (english ??= loadEnglish());
    reportingTo('search-error', () => search(usual));
  } catch {
    warn('search-error', 'The word list did not load. Check your connection, and reload the page.');
  }
}
