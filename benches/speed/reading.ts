import { english } from 'sumpaths/english';
import { InkPage, TextReader, type ReadOptions, type Stroke } from 'sumpaths/text';
import { written } from '../../tests/support/ink/writing.js';
import { seeded } from '../../tests/support/random.js';
import { printTable } from '../support/table.js';
import { raceRow } from '../support/timing.js';

const WORDS = 'the quick brown fox jumps over a lazy dog and runs to our garden party on Monday'.split(' ');

/** Lines of nine words. They all differ, since a page reads equal lines once. */
function linesOf(count: number): string {
  const random = seeded(26);
  const word = () => WORDS[Math.floor(WORDS.length * random())];
  return Array.from({ length: count }, () => Array.from({ length: 9 }, word).join(' ')).join('\n');
}

function pageOf(reader: TextReader, strokes: Stroke[]): InkPage {
  const page = new InkPage(reader);
  strokes.forEach((stroke) => page.add(stroke));
  page.read();
  return page;
}

/** Draws the last stroke again, a little further on each time so that no earlier reading fits, and reads the page. */
function lastStroke(reader: TextReader, text: string): () => unknown {
  const strokes = written(text);
  const [page, last] = [pageOf(reader, strokes), strokes.at(-1) ?? []];
  let id = strokes.length - 1;
  return () => {
    page.remove(id);
    id = page.add(last.map(([x, y]) => [x + id / 1e4, y]));
    return page.read();
  };
}

export function printReading(): void {
  const reader = new TextReader({ words: english });
  const reading = (strokes: Stroke[], options?: ReadOptions) => () => reader.read(strokes, options);
  const field = (name: string, text: string, options: ReadOptions) =>
    raceRow(
      `"${text}" by ${name}`,
      'a plain reading',
      reading(written(text), options),
      reading(written(text)),
    );
  const dots = (count: number) =>
    Array.from({ length: count }, (_, at): Stroke => [[9 * (at % 64), 9 * (at >> 6)]]);
  const loops = (count: number) => [
    Array.from({ length: 12 * count }, (_, at): Stroke[0] => [
      1.5 * at + 12 * Math.sin(at / 2),
      15 * Math.cos(at / 2),
    ]),
  ];
  const [notes, line] = [linesOf(30), linesOf(30).split('\n').at(-1) ?? ''];
  const page = pageOf(reader, written(notes));
  printTable(
    'Reading',
    ['Work', 'µs', 'Beside', 'µs', 'Times as fast'],
    [
      field('a pattern', '12/04/2025', { pattern: /\d\d?\/\d\d?\/\d{4}/ }),
      field('its type', '12/04/2025', { type: 'date' }),
      field('its type', 'ann.lee@example.com', { type: 'email' }),
      raceRow(
        'A stroke on an `InkPage` of 30 lines',
        'its line alone',
        lastStroke(reader, notes),
        lastStroke(reader, line),
      ),
      raceRow('`find` in 30 lines', 'reading one of them', () => page.find('garden'), reading(written(line))),
      raceRow('60 lines', '6 lines', reading(written(linesOf(60))), reading(written(linesOf(6)))),
      raceRow('4,096 dots', '512 dots', reading(dots(4096)), reading(dots(512))),
      raceRow('One stroke of 1,000 loops', '100 loops', reading(loops(1000)), reading(loops(100))),
    ],
  );
}
