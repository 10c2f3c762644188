import { embeddedScore, embeddedTerms, type EmbeddedOptions, type Language, type WordTerm } from 'sumpaths';
import { control, textOf, wholeNumberOf } from '../shared/controls.js';
import { counted, element, html, significant } from '../shared/dom.js';

const MOST_ROWS = 60;
/** Past this many words, listing them would make typing stutter. The score needs no list. */
const MOST_LISTED = 100_000;

const MEASURES = {
  Kernels: 'linear polynomial sigmoidal gaussian histogramIntersection',
  Distances: 'manhattan euclidean chiSquared canberra minkowski chebyshev geodesic hellinger jensenShannon',
  Coefficients: 'jaccard simpson braunBlanquet sorensenDice kulczynski1 kulczynski2 ochiai sokalSneath',
};

function language(): Language {
  const kind = textOf('language') as 'words' | 'kgrams' | 'blended' | 'substrings';
  control('k').disabled = kind === 'substrings';
  if (kind === 'substrings') return { kind };
  return kind === 'blended' ? { kind, max: wholeNumberOf('k') } : { kind, k: wholeNumberOf('k') };
}

const isShared = ({ a, b }: WordTerm): boolean => a > 0 && b > 0;

function table(terms: WordTerm[]): HTMLElement {
  const largest = terms[0]?.term || 1;
  const row = (entry: WordTerm) => {
    const bar = html('span', { class: 'bar' });
    bar.style.width = `${(70 * entry.term) / largest}%`;
    const word = html(isShared(entry) ? 'mark' : 'span', {}, String(entry.word));
    const values = [entry.a, entry.b].map((value) => html('td', {}, significant(value)));
    return html(
      'tr',
      {},
      html('th', { scope: 'row' }, word),
      ...values,
      html('td', { class: 'share' }, bar, significant(entry.term)),
    );
  };
  const headings = ['Word', 'First', 'Second', 'Term'].map((name) => html('th', { scope: 'col' }, name));
  return html('table', { class: 'data' }, html('tr', {}, ...headings), ...terms.slice(0, MOST_ROWS).map(row));
}

export function showComparison(): void {
  const [a, b, measure, chosen] = [textOf('a'), textOf('b'), textOf('measure'), language()];
  const options = { measure, values: textOf('values'), language: chosen } as EmbeddedOptions;
  element('score').replaceChildren(
    `${measure}: `,
    html('strong', {}, significant(embeddedScore(a, b, options))),
  );

  const perSymbol =
    chosen.kind === 'substrings'
      ? Math.max(a.length, b.length) / 2
      : chosen.kind === 'blended'
        ? chosen.max
        : 1;
  const isListed = (a.length + b.length) * perSymbol <= MOST_LISTED;
  const terms = isListed
    ? embeddedTerms(a, b, options).sort((x, y) => y.term - x.term || +isShared(y) - +isShared(x))
    : [];
  const order =
    terms.length > MOST_ROWS
      ? `Only the ${MOST_ROWS} largest terms are listed.`
      : 'The largest terms come first.';
  element('summary').textContent = isListed
    ? `${counted(terms.length, 'word')}, of which ${terms.filter(isShared).length} are shared, and marked. ${order}`
    : 'There are too many words to list. The score counts them all.';
  element('terms').replaceChildren(table(terms));
}

control('measure').append(
  ...Object.entries(MEASURES).map(([label, names]) =>
    html('optgroup', { label }, ...names.split(' ').map((name) => html('option', {}, name))),
  ),
);
