import {
  describe,
  isArray,
  isObject,
  optional,
  readBoolean,
  readChoice,
  readChoiceOrFirst,
  readCount,
  readFunction,
  readNumber,
  readNumbers,
  readOptions,
  wrongType,
  type Fields,
} from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import type { Alphabet, Sequence } from '../../sequence/alphabet.js';
import type { IgnoreOption } from '../../sequence/folding.js';
import { packSequence, packSequences } from '../../sequence/pack.js';

/** Which substrings of a sequence are its words. For bytes pass a `Uint8Array`, and for tokens an array of strings. */
export type Language =
  | { kind: 'kgrams'; k: number }
  | { kind: 'blended'; min?: number; max: number }
  | { kind: 'substrings' }
  /** Every `k` words in a row (1 by default). The default delimiters are white space and common punctuation. */
  | { kind: 'words'; k?: number; delimiters?: Sequence; stopWords?: readonly Sequence[] }
  /** Every occurrence of these words, inside or across others too. */
  | { kind: 'dictionary'; words: readonly Sequence[] };

/** They multiply each other. */
export interface Weights {
  /**
   * `log2 N - log2 d + 1` for a word in `d` of `N` documents: these, or with `true` the sequences of the corpus
   * or pair. A word in none weighs as if it were in one.
   */
  idf?: boolean | readonly Sequence[];
  /** λ: a word of `n` symbols weighs `λ⁻ⁿ`. Below 1 long words count more, and above 1 less. */
  length?: number;
  /**
   * A weight for each position, and 0 past the last. An occurrence weighs the sum over its positions. They are
   * counted after `ignore` has folded the text.
   */
  position?: ArrayLike<number>;
  /** Words match only at the same position. */
  samePosition?: boolean;
}

export interface EmbeddingOptions extends IgnoreOption {
  /** The default is 3-grams. */
  language?: Language;
  /** A word's `count` (the default), its `frequency` among the sequence's words, or 1 for its `presence`. */
  values?: (typeof VALUES)[number];
  weights?: Weights;
}

/** A measure of your own, in the generic form of Rieck and Laskov. */
export interface GenericMeasure {
  /**
   * The term of a word that has the value `x` in the first sequence and `y` in the second. It must be finite, and
   * depend on nothing else: it is also asked about other pairs of the values, though never about two zeros.
   */
  inner: (x: number, y: number) => number;
  /** How the terms combine. The default is `sum`. The `max` is never below 0, the term of a word in neither. */
  outer?: (typeof OUTERS)[number];
  /** Whether a higher score means more alike, for a `Corpus`. The default is false. */
  isSimilarity?: boolean;
}

export interface EmbeddedOptions extends EmbeddingOptions {
  /** The default is `manhattan`. */
  measure?: (typeof MEASURES)[number] | keyof typeof OTHER_NAMES | GenericMeasure;
  /** For `polynomial` and `sigmoidal`. The default is 0. */
  offset?: number;
  /** For `polynomial`. The default is 2. */
  degree?: number;
  /** For `minkowski`. The default is 2. */
  p?: number;
  /** For `gaussian`. The default is 1. */
  sigma?: number;
  /** All give the same values. By default, the fastest that fits. */
  structure?: (typeof STRUCTURES)[number];
}

// prettier-ignore
const MEASURES = [
  'linear', 'polynomial', 'sigmoidal', 'gaussian', 'histogramIntersection',
  'manhattan', 'euclidean', 'chiSquared', 'canberra', 'minkowski', 'chebyshev', 'geodesic', 'hellinger', 'jensenShannon',
  'simpson', 'jaccard', 'braunBlanquet', 'sorensenDice', 'kulczynski1', 'kulczynski2', 'ochiai', 'sokalSneath',
] as const;
/** The paper gives three coefficients two names. */
const OTHER_NAMES = { czekanowski: 'sorensenDice', otsuka: 'ochiai', anderberg: 'sokalSneath' } as const;
const PARAMETERS: Record<string, Record<string, number>> = {
  polynomial: { offset: 0, degree: 2 },
  sigmoidal: { offset: 0 },
  minkowski: { p: 2 },
  gaussian: { sigma: 1 },
};
const LANGUAGES = {
  kgrams: ['k'],
  blended: ['min', 'max'],
  substrings: [],
  words: ['k', 'delimiters', 'stopWords'],
  dictionary: ['words'],
};
const OUTERS = ['sum', 'max'] as const;
const VALUES = ['count', 'frequency', 'presence'] as const;
const STRUCTURES = ['array', 'trie', 'suffixArray'] as const;

/** As characters, and as bytes. */
function usualDelimiters(): (string | number)[] {
  start();
  const codes = [...bindings.usualDelimiters()];
  return [...codes.map((code) => String.fromCodePoint(code)), ...codes.filter((code) => code < 0x80)];
}

function readLanguage(value: unknown, alphabet: Alphabet) {
  if (!isObject(value)) throw wrongType('language', "an object such as { kind: 'kgrams', k: 3 }", value);
  const kinds = Object.keys(LANGUAGES) as Language['kind'][];
  const kind = readChoice(value.kind, 'language.kind', kinds);
  const { k, min, max, delimiters, stopWords, words } = readOptions(
    value,
    ['kind', ...LANGUAGES[kind]],
    'language',
  );
  const shortest =
    kind === 'kgrams' || k !== undefined
      ? readCount(k, 'language.k')
      : (optional(readCount, min, 'language.min') ?? 1);
  const isUsual = kind === 'words' && delimiters === undefined;
  if (isUsual)
    alphabet.refuseWords("is a word already. For arrays of words use { kind: 'kgrams' }, or give delimiters");
  const listed =
    kind === 'dictionary'
      ? packSequences(words, alphabet, 'language.words')
      : packSequences(stopWords ?? [], alphabet, 'language.stopWords');
  return {
    language: kind,
    lengths: [shortest, kind === 'blended' ? readCount(max, 'language.max') : shortest] as [number, number],
    delimiters: packSequence(
      isUsual ? usualDelimiters() : (delimiters ?? ''),
      alphabet,
      'language.delimiters',
    ),
    words: listed,
  };
}

function readWeights(value: unknown, alphabet: Alphabet) {
  const {
    idf = false,
    length,
    position,
    samePosition,
  } = readOptions(value, ['idf', 'length', 'position', 'samePosition'], 'weights');
  if (typeof idf !== 'boolean' && !isArray(idf))
    throw wrongType('weights.idf', 'true, or an array of sequences', idf);
  return {
    hasOwnIdf: idf === true,
    documents: isArray(idf) ? packSequences(idf, alphabet, 'weights.idf') : undefined,
    lengthDecay: optional(readNumber, length, 'weights.length') ?? 1,
    positionWeights: optional(readNumbers, position, 'weights.position'),
    samePosition: optional(readBoolean, samePosition, 'weights.samePosition') ?? false,
  };
}

function readGenericMeasure(measure: Fields): bindings.GenericData {
  const { inner, outer, isSimilarity } = readOptions(measure, ['inner', 'outer', 'isSimilarity'], 'measure');
  const term = readFunction(inner, 'measure.inner');
  return {
    inner(x: number, y: number) {
      const value = term(x, y);
      if (Number.isFinite(value)) return value;
      throw new TypeError(
        `measure.inner must return a finite number, not ${describe(value)} for (${x}, ${y})`,
      );
    },
    outer: readChoiceOrFirst(outer, 'measure.outer', OUTERS),
    isSimilarity: optional(readBoolean, isSimilarity, 'measure.isSimilarity') ?? false,
  };
}

function readVectorMeasure(options: Fields): bindings.VectorMeasureData {
  const { measure = 'manhattan' } = options;
  const name = isObject(measure)
    ? 'generic'
    : readChoice(measure, 'measure', [...MEASURES, ...Object.keys(OTHER_NAMES)]);
  const [offset = 0, degree, p, sigma] = ['offset', 'degree', 'p', 'sigma'].map((key) => {
    const usual = PARAMETERS[name]?.[key];
    if (usual === undefined && options[key] !== undefined)
      throw new TypeError(`The measure "${name}" has no option "${key}"`);
    return optional(readNumber, options[key], key) ?? usual;
  });
  if (isObject(measure)) return { generic: readGenericMeasure(measure) };
  const known = readChoice((OTHER_NAMES as Record<string, string>)[name] ?? name, 'measure', MEASURES);
  return { named: [known, [offset, degree ?? p ?? sigma ?? 0]] };
}

/** @internal */
export function readEmbeddedOptions(value: unknown, alphabet: Alphabet): bindings.EmbeddedData {
  const options = alphabet.readOptions(value, [
    'language',
    'values',
    'weights',
    'measure',
    'offset',
    'degree',
    'p',
    'sigma',
    'structure',
  ]);
  const { language = { kind: 'kgrams', k: 3 } } = options;
  return {
    measure: readVectorMeasure(options),
    ...readLanguage(language, alphabet),
    ...readWeights(options.weights, alphabet),
    values: readChoiceOrFirst(options.values, 'values', VALUES),
    structure: optional(
      (choice, name) => readChoice(choice, name, STRUCTURES),
      options.structure,
      'structure',
    ),
  };
}
