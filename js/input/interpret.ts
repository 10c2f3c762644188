// What some ink means for a field: the text to put in it, the alternatives, and what to tell the person.
import type { Stroke } from '../ink/strokes.js';
import type { ReadOptions, TextReader, TextType } from '../text/reader.js';
import type { Reading } from '../text/results.js';
import type { Place } from './editing.js';
import type { Notice } from './messages.js';
import { asValue, MOST_OPTIONS, partsOf, type Part } from './parts.js';
import { listReaderOf } from './readers.js';
import type { Settings } from './settings.js';
import { valuesOf, type Value } from './values.js';

export interface Writing {
  strokes: Stroke[];
  /** The parts for which the person chose another text. */
  picks: Part[];
  place: Place;
}

export interface Context {
  reader: TextReader;
  settings: Settings;
  language: string;
  /** Whether a date, time or number lies between the field's `min` and `max`. */
  isInRange: (value: string) => boolean;
}

export interface Outcome {
  parts: Part[];
  /** The field's new value, with the writing as `selected`. There is none if nothing fits. */
  place?: Place;
  notice?: Notice;
  erased: number[];
}

/** Below the first, nothing fits. Below the second, the person is asked to check. */
const PLAUSIBLE = 0.03;
const SURE = 0.5;
/** A suggestion is taken from this confidence. */
const SUGGESTED = 0.25;
const CANDIDATES = 20;

/** An address may be longer than the pad is wide, so it can be written a piece at a time. */
const PIECES: Partial<Record<TextType, RegExp>> = {
  email: /[\w.@+-]+/,
  url: /[!-~]+/,
  tel: /[\d+(][\d ()-]*/,
};
const MISFITS = { number: 'notNumber', date: 'notDate', month: 'notDate', time: 'notTime' } as const;

type Option = Value & { confidence: number };

const total = (options: { confidence: number }[]): number =>
  options.reduce((sum, { confidence }) => sum + confidence, 0);
const optionsOf = ({ candidates }: Reading): Option[] =>
  candidates.map(({ text, confidence }) => ({ ...asValue(text), confidence }));
const whole = (selected: string): Place => ({ before: '', selected, after: '' });

function asWords({ strokes, picks, place }: Writing, { reader, settings }: Context): Outcome {
  const reading = reader.read(strokes, { type: settings.type, before: place.before });
  const [parts, { erased }] = [partsOf(reading, strokes, picks), reading];
  if (parts.length === 0) return { parts, erased, notice: 'noWriting' };
  const joined = parts.map(({ separator, text }) => separator + text).join('');
  const isInWord =
    place.selected === '' && /[\p{L}\p{N}]$/u.test(place.before) && /^[\p{L}\p{N}]/u.test(place.after);
  const spaced = isInWord ? joined.trimStart() : joined + (/^[\p{L}\p{N}]/u.test(place.after) ? ' ' : '');
  const text = settings.isMultiline ? spaced : spaced.replaceAll('\n', ' ');
  const room = Math.max(0, settings.maxLength - place.before.length - place.after.length);
  const isDoubtful = picks.length === 0 && reading.words.some(({ confidence }) => confidence < PLAUSIBLE);
  const notice =
    text.length > room
      ? 'tooLong'
      : reading.nonText.length > erased.length
        ? 'skipped'
        : isDoubtful
          ? 'unsure'
          : undefined;
  return { parts, erased, notice, place: { ...place, selected: text.slice(0, room) } };
}

/** Offers some options as one part, and takes the first unless another was picked for this very ink. */
function asOne(
  writing: Writing,
  found: Option[],
  erased: number[],
  placeOf: (text: string) => Place,
): Outcome {
  const { strokes, picks, place } = writing;
  const options = found
    .filter(({ value }, at) => found.findIndex((other) => other.value === value) === at)
    .slice(0, MOST_OPTIONS);
  const pick = picks.findLast(
    (each) =>
      each.strokes.length === strokes.length && each.strokes.every((stroke) => strokes.includes(stroke)),
  );
  const text = options.find(({ value }) => value === pick?.text)?.value ?? options[0]?.value ?? '';
  const placed = placeOf(text);
  const isReplaced = placed.before !== place.before || placed.after !== place.after;
  const isSure = pick !== undefined || total(found.filter(({ value }) => value === text)) >= SURE;
  return {
    parts: [{ separator: '', text, options, strokes }],
    erased,
    place: placed,
    notice: isReplaced ? 'replaced' : isSure ? undefined : 'unsure',
  };
}

function asConverted(
  writing: Writing,
  { reader, settings, language, isInRange }: Context,
  format: keyof typeof MISFITS,
): Outcome {
  const reading = reader.read(writing.strokes, { type: settings.type, limit: CANDIDATES });
  const ways = reading.candidates.map(({ text, confidence }) =>
    valuesOf(text, format, language, settings.isBirthday).map((value) => ({ ...value, confidence })),
  );
  if (total(ways.flatMap((values) => values.slice(0, 1))) < PLAUSIBLE)
    return { parts: [], erased: reading.erased, notice: MISFITS[format] };
  // The field's range settles an ambiguity. It does not turn what was written into something else.
  const ranked = ways.map((values) =>
    values.toSorted((a, b) => Number(isInRange(b.value)) - Number(isInRange(a.value))),
  );
  const outcome = asOne(writing, ranked.flat(), reading.erased, whole);
  const isAmbiguous =
    new Set(
      ranked
        .find((values) => values.length > 0)
        ?.map(({ value }) => value)
        .filter(isInRange),
    ).size > 1;
  return isAmbiguous && writing.picks.length === 0 && outcome.notice !== 'replaced'
    ? { ...outcome, notice: 'ambiguous' }
    : outcome;
}

function asFormatted(writing: Writing, { reader, settings }: Context): Outcome {
  const { strokes, place } = writing;
  const { type, pattern, characters, maxLength } = settings;
  const read = (options: ReadOptions) =>
    reader.read(strokes, { singleLine: true, limit: CANDIDATES, ...options });
  const fits = (value: string) => value.length <= maxLength && (pattern?.test(value) ?? true);
  const inPlace = (selected: string) => ({ ...place, selected });
  const [piece, isAlone] = [PIECES[type], place.before + place.after === ''];

  const readPiece = () => {
    const reading = read({ pattern: characters ?? piece ?? /.+/ });
    const isKept = ({ value }: Option) =>
      piece
        ? place.before.length + value.length + place.after.length <= maxLength
        : fits(place.before + value + place.after);
    return { erased: reading.erased, options: optionsOf(reading).filter(isKept) };
  };
  const readWhole = () => {
    let reading;
    try {
      reading = read({ type, pattern: pattern ?? characters });
    } catch (error) {
      // A pattern that no automaton can hold, such as one with a lookahead, can still sift the candidates.
      if (!/pattern/.test(String(error))) throw error;
      reading = read({ type, pattern: /.+/, limit: 100 });
    }
    return { erased: reading.erased, options: optionsOf(reading).filter(({ value }) => fits(value)) };
  };

  const added = isAlone || !(piece ?? characters ?? pattern) ? undefined : readPiece();
  if (added && total(added.options) >= (piece ? Number.MIN_VALUE : PLAUSIBLE))
    return asOne(writing, added.options, added.erased, inPlace);
  const { options, erased } = readWhole();
  if (total(options) >= PLAUSIBLE) return asOne(writing, options, erased, whole);
  const begun = piece && isAlone ? readPiece().options : [];
  if (piece && isAlone && total(options) > PLAUSIBLE * total(begun))
    return asOne(writing, options, erased, whole);
  if (total(begun) >= PLAUSIBLE) return { ...asOne(writing, begun, erased, inPlace), notice: 'unfinished' };
  return { parts: [], erased, notice: 'noFit' };
}

export function interpret(writing: Writing, context: Context): Outcome {
  const { type, format, pattern, characters, suggestions, maxLength } = context.settings;
  if (writing.strokes.length === 0) return { parts: [], erased: [] };
  if (format) return asConverted(writing, context, format);
  const listed = suggestions.length > 0 ? listReaderOf(suggestions)?.read(writing.strokes) : undefined;
  const isSuggestion = ({ value }: Option) => suggestions.includes(value) && value.length <= maxLength;
  const suggested = listed ? optionsOf(listed).filter(isSuggestion) : [];
  const isWords = ['text', 'name'].includes(type) && !pattern && !characters;
  const open = isWords ? asWords(writing, context) : asFormatted(writing, context);
  if (!listed) return open;
  if (total(suggested) < SUGGESTED) return { ...open, notice: open.notice ?? 'unlisted' };
  // A list only suggests, so the ink can still be taken as it was written.
  const asWritten = open.place ? [{ ...asValue(open.place.selected.trim()), confidence: 0 }] : [];
  const plausible = suggested.filter(({ confidence }, rank) => rank === 0 || confidence >= PLAUSIBLE);
  return asOne(writing, [...plausible.slice(0, MOST_OPTIONS - 1), ...asWritten], listed.erased, whole);
}
