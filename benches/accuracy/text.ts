// The text reader on UNIPEN, which it was not trained on. docs/accuracy.md gives the method.
import { levenshtein } from 'sumpaths';
import { english } from 'sumpaths/english';
import { TextReader, type Reading } from 'sumpaths/text';
import { hasTesseract, tesseract } from '../peers/tesseract.js';
import { downloadSize } from '../../tests/support/entries.js';
import { readJsonLines, type Sample } from '../support/data.js';
import { printTable, rounded } from '../support/table.js';
import { raceRow } from '../support/timing.js';

const NUMBER_CHARACTERS = '0123456789$%(),-./:';
const LIST_SIZE = 100;
const CONFIDENCE_EDGES = [0, 0.2, 0.4, 0.6, 0.8, 0.95];

interface Result {
  sample: Sample;
  text: string;
}
type Read = Result & Reading & { milliseconds: number };

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const share = <T>(items: T[], holds: (item: T) => boolean): string =>
  (100 * mean(items.map((item) => Number(holds(item))))).toFixed(1);
const isRight = ({ sample, text }: Result): boolean => text.toLowerCase() === sample.label.toLowerCase();
const accuracy = (results: Result[]): string => share(results, isRight);

/** Case counts. The labels give a line break as a space. */
function characterError(results: Result[]): string {
  const edits = results.map(({ sample, text }) => levenshtein(sample.label, text.replace(/\n+/g, ' ')));
  return ((100 * mean(edits)) / mean(results.map(({ sample }) => sample.label.length))).toFixed(1);
}

const readAll = (samples: Sample[], readerFor: (sample: Sample) => TextReader): Read[] =>
  samples.map((sample) => {
    const [reader, start] = [readerFor(sample), performance.now()];
    return { sample, ...reader.read(sample.strokes), milliseconds: performance.now() - start };
  });

/** Each word is read against itself and the 99 other labels that follow it in the file. */
function readFromLists(samples: Sample[]): Read[] {
  const labels = [...new Set(samples.map(({ label }) => label.toLowerCase()))];
  let reader: TextReader | undefined;
  return readAll(samples, ({ label }) => {
    const first = labels.indexOf(label.toLowerCase());
    reader?.free();
    const words = [...labels, ...labels].slice(first, first + LIST_SIZE).sort();
    return (reader = new TextReader({ words, onlyWords: true }));
  });
}

function byTesseract(results: Read[], characters?: string): Result[] {
  // It is given the number of lines that this reader found.
  const drawings = results.map(({ sample, text }) => ({
    strokes: sample.strokes,
    lines: text.split('\n').length,
  }));
  const texts = tesseract(drawings, characters);
  return results.map(({ sample }, index) => ({ sample, text: texts[index] ?? '' }));
}

function printConfidence(words: Read[], doodles: Read[]): void {
  const rows = CONFIDENCE_EDGES.map((low, index) => {
    const high = CONFIDENCE_EDGES[index + 1];
    const isWithin = ({ confidence }: Read) => confidence >= low && confidence < (high ?? Infinity);
    const within = words.filter(isWithin);
    const said = (100 * mean(within.map(({ confidence }) => confidence))).toFixed(1);
    return [`${low} to ${high ?? 1}`, within.length, said, accuracy(within), share(doodles, isWithin)];
  });
  printTable('Text: confidence', ['Confidence', 'Words', 'Mean, %', 'Right, %', 'Doodles, %'], rows);
}

/** One word, written again and again along one line. */
function printGrowth(reader: TextReader, { strokes }: Sample): void {
  const pitch = 1.3 * Math.max(...strokes.flat().map(([x]) => x));
  const copy = (index: number) => strokes.map((stroke) => stroke.map(([x, y]) => [x + index * pitch, y]));
  const rows = [4, 40, 400].map((count) => {
    const [line, start] = [
      Array.from({ length: count }, (_, index) => copy(index)).flat(),
      performance.now(),
    ];
    reader.read(line);
    return [count, rounded((performance.now() - start) / count)];
  });
  printTable('Text: growth', ['Words in a line', 'ms for each'], rows);
}

export function printText(folder: string): void {
  const set = (name: string) => readJsonLines<Sample>(folder, 'unipen', `${name}.jsonl`);
  const [reader, numberReader] = [
    new TextReader({ words: english }),
    new TextReader({ characters: NUMBER_CHARACTERS }),
  ];
  const inEnglish = (samples: Sample[]) => readAll(samples, () => reader);
  const [printed, mixed, cursive] = [
    inEnglish(set('words-printed')),
    inEnglish(set('words-mixed')),
    inEnglish(set('words-cursive')),
  ];
  const withPeer = hasTesseract();
  const row = (
    name: string,
    results: Read[],
    score: (results: Result[]) => string,
    peer?: () => Result[],
  ) => [
    name,
    score(results),
    score === accuracy
      ? share(results, ({ sample, candidates }) => candidates.some(({ text }) => isRight({ sample, text })))
      : '',
    peer && withPeer ? score(peer()) : '',
  ];
  const [numbers, lines] = [readAll(set('numbers'), () => numberReader), inEnglish(set('lines'))];
  printTable(
    'Text: UNIPEN',
    ['', 'sumpaths', 'Among five', 'Tesseract'],
    [
      row('Printed words, % right', printed, accuracy, () => byTesseract(printed)),
      row('Mixed words', mixed, accuracy, () => byTesseract(mixed)),
      row('Cursive words', cursive, accuracy, () => byTesseract(cursive)),
      row('Numbers', numbers, accuracy, () => byTesseract(numbers, NUMBER_CHARACTERS)),
      row(`Mixed words, from a list of ${LIST_SIZE}`, readFromLists(set('words-mixed')), accuracy),
      row('Lines, character error %', lines, characterError, () => byTesseract(lines)),
    ],
  );
  if (!withPeer) console.log('\nInstall the `tesseract` command, with English, to fill in its column.');

  const words = [...printed, ...mixed, ...cursive];
  // The model was shown only the doodles whose classes come before "n".
  const doodles = readJsonLines<Sample>(folder, 'open', 'quickdraw.jsonl').filter(
    ({ label }) => label.toLowerCase() >= 'n',
  );
  printConfidence(words, inEnglish(doodles.filter((_, index) => index % 10 === 0)));

  const times = words.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const quantile = (part: number) => rounded(times[Math.floor(part * times.length)] ?? NaN);
  printTable(
    'Text: cost',
    ['Mean word, ms', 'Median', '95th percentile', '`sumpaths/text`, KB gzipped', '`sumpaths/english`'],
    [
      [
        rounded(mean(times)),
        quantile(0.5),
        quantile(0.95),
        ...['text', 'english'].map((entry) => rounded(downloadSize(`sumpaths/${entry}`) / 1000)),
      ],
    ],
  );
  if (mixed[0]) printGrowth(reader, mixed[0].sample);
  const withPhrase = new TextReader({ words: [...english, 'New York'] });
  const readLines = (own: TextReader) => () =>
    lines.slice(0, 5).map(({ sample }) => own.read(sample.strokes));
  const phraseRow = raceRow(
    'A line, with a phrase in the list',
    'without',
    readLines(withPhrase),
    readLines(reader),
    5,
  );
  printTable('Text: phrases', ['Work', 'µs', 'Beside', 'µs', 'Times as fast'], [phraseRow]);
}
