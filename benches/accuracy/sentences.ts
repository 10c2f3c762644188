// The text reader on IAM-OnDB's lines, and on VNOnDB's accents and digits. docs/accuracy.md gives the method.
import { levenshtein } from 'sumpaths';
import { english } from 'sumpaths/english';
import { TextReader, type Words } from 'sumpaths/text';
import { readJsonLines, type Sample } from '../support/data.js';
import { printTable } from '../support/table.js';

const percent = (part: number, whole: number): string => ((100 * part) / whole).toFixed(1);

/** The labels put spaces before punctuation at random, so those do not count. */
const tidy = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ ([.,;:!?])/g, '$1')
    .trim();

function lineErrors(lines: Sample[], words?: Words): string[] {
  const reader = new TextReader({ words });
  const pairs = lines.map(({ label, strokes }) => [tidy(label), tidy(reader.read(strokes).text)] as const);
  return ['', ' '].map((separator) => {
    let [edits, length] = [0, 0];
    for (const [label, text] of pairs) {
      edits += levenshtein(label.split(separator), text.split(separator));
      length += label.split(separator).length;
    }
    return percent(edits, length);
  });
}

function right(samples: Sample[], reader: TextReader): string {
  const isRight = ({ label, strokes }: Sample) =>
    reader.read(strokes).text.toLowerCase() === label.toLowerCase();
  return percent(samples.filter(isRight).length, samples.length);
}

export function printSentences(folder: string): void {
  const set = (name: string) => readJsonLines<Sample>(folder, 'writing', `${name}.jsonl`);
  const lines = set('iam-t');
  printTable(
    'Text: IAM-OnDB',
    ['Read with', 'Character error %', 'Word error %'],
    [
      ['`english`', ...lineErrors(lines, english)],
      ['Its words and frequencies alone', ...lineErrors(lines, new Map(english))],
      ['No list', ...lineErrors(lines)],
    ],
  );
  const accents = set('accents');
  const forms = accents.flatMap(({ label }) => [label, label.normalize('NFD').replace(/\p{M}/gu, '')]);
  const words = new Set(forms.map((word) => word.toLowerCase()));
  printTable(
    'Text: VNOnDB',
    ['', '% right'],
    [
      ['Words with accents', right(accents, new TextReader({ words }))],
      ['Digit strings', right(set('digit-strings'), new TextReader({ characters: '0123456789' }))],
    ],
  );
}
