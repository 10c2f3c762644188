import { TextReader, type Character, type TextCandidate } from 'sumpaths/text';
import type { FieldOptions } from './ink-field.js';

/** With a decimal point, and perhaps commas between thousands. */
const NUMBER = /^-?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?|\.\d+)$/;

const swapSeparators = (text: string): string => text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));

/** A comma has a tail, so a single point of ink is not one. */
const isTappedComma = ({ text, spans }: Character): boolean =>
  text === ',' && spans.length === 1 && spans.every(({ from, to }) => to - from === 1);

const reader = new TextReader({ characters: '0123456789.,-' });

/** A point and a comma are easily misread, and change a number a thousandfold, so each reading comes with its twin. */
function withTwins(candidates: TextCandidate[]): TextCandidate[] {
  const pairs = new Map<string, TextCandidate>();
  for (const candidate of candidates) {
    const twin = pairs.get(swapSeparators(candidate.text));
    if (twin) twin.confidence += candidate.confidence;
    else pairs.set(candidate.text, candidate);
  }
  return [...pairs.values()].flatMap((candidate) => {
    const characters = candidate.characters?.map(({ text, spans }) => ({
      text: swapSeparators(text),
      spans,
    }));
    const pair = [candidate, { ...candidate, text: swapSeparators(candidate.text), characters }];
    return candidate.characters?.some(isTappedComma) ? pair.reverse() : pair;
  });
}

export const numberField: FieldOptions = {
  read: (strokes) => withTwins(reader.read(strokes, { segmentAll: true }).candidates),
  format: {
    accepts: (text) => NUMBER.test(text) || NUMBER.test(swapSeparators(text)),
    refusal: 'That is not a number yet. Write on, undo or clear.',
  },
};
