// The reader on whole pages: IAM-OnDB's, and real flowcharts. docs/accuracy.md gives the method.
import { english } from 'sumpaths/english';
import { InkPage, TextReader } from 'sumpaths/text';
import { readJsonLines, type Sample } from '../support/data.js';
import { percent, printTable } from '../support/table.js';

type Line = Sample & { page: string };

const PAGES = 60;
const QUERIES = 150;
const LEAST_PRECISION = 0.9;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? [];

/** The share of a word's occurrences that are found while enough of the hits are right, by `find` and in the text. */
function recalls(pages: Line[][], reader: TextReader): string[] {
  const lines = pages.flat();
  const words = [...new Set(lines.flatMap(({ label }) => wordsOf(label)))].filter(({ length }) => length > 3);
  const queries = words.filter((_, index) => index % Math.floor(words.length / QUERIES) === 0);
  const hits: { confidence: number; isRight: boolean }[] = [];
  let [occurrences, inText] = [0, 0];
  for (const page of pages) {
    const ink = new InkPage(reader);
    const lineOf = page.flatMap((line) => line.strokes.map((stroke) => (ink.add(stroke), line)));
    const read = ink
      .read()
      .words.map(({ text, strokes }) => ({ words: wordsOf(text), line: lineOf[strokes[0] ?? 0] }));
    for (const query of queries) {
      const unfound = new Set(page.filter(({ label }) => wordsOf(label).includes(query)));
      occurrences += unfound.size;
      inText += [...unfound].filter((own) =>
        read.some(({ words, line }) => line === own && words.includes(query)),
      ).length;
      const seen = new Set<unknown>();
      for (const { confidence, strokes } of ink.find(query)) {
        const line = lineOf[strokes[strokes.length >> 1] ?? 0];
        if (line && !seen.has(line)) hits.push({ confidence, isRight: unfound.has(line) });
        seen.add(line);
      }
    }
    ink.free();
  }
  let [right, most] = [0, 0];
  for (const [rank, { isRight }] of hits.sort((a, b) => b.confidence - a.confidence).entries()) {
    right += Number(isRight);
    if (right >= LEAST_PRECISION * (rank + 1)) most = right;
  }
  return [percent(most, occurrences), percent(inText, occurrences)];
}

export function printPages(folder: string): void {
  const reader = new TextReader({ words: english });
  const lines = readJsonLines<Line>(folder, 'writing', 'iam-t.jsonl');
  const names = [...new Set(lines.map(({ page }) => page))].slice(0, PAGES);
  const [found = '', inText = ''] = recalls(
    names.map((name) => lines.filter(({ page }) => page === name)),
    reader,
  );
  const sorted = readJsonLines<Sample & { kinds: string[] }>(folder, 'writing', 'flowcharts.jsonl').flatMap(
    ({ kinds, strokes }) => {
      const others = new Set(reader.read(strokes).nonText);
      return kinds.map((kind, stroke) => others.has(stroke) !== (kind === 'text'));
    },
  );
  printTable(
    'Pages',
    ['', '%'],
    [
      ['Occurrences that `find` gives, with 90% of its hits right', found],
      ['Occurrences that are in the best reading', inText],
      [
        "Flowcharts' strokes that are rightly sorted into text and not",
        percent(sorted.filter(Boolean).length, sorted.length),
      ],
    ],
  );
}
