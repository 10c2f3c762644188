import {
  isArray,
  isObject,
  optional,
  readBoolean,
  readChoice,
  readChoiceOrFirst,
  readCount,
  readNumber,
  readNumbers,
  readOptions,
  wrongType,
  type Fields,
} from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import type { Alphabet, Sequence } from '../../sequence/alphabet.js';
import { packSequences } from '../../sequence/pack.js';

/** Which stretches of a sequence are its words. For bytes pass a `Uint8Array`, and for tokens an array of strings. */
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
  /** A weight for each position, and 0 past the last. An occurrence weighs the sum over its positions. */
  position?: ArrayLike<number>;
  /** Words match only at the same position. */
  samePosition?: boolean;
}

export interface EmbeddingOptions {
  /** The default is 3-grams. */
  language?: Language;
  /** A word's `count` (the default), its `frequency` among the sequence's words, or 1 for its `presence`. */
  values?: (typeof VALUES)[number];
  weights?: Weights;
}

export interface EmbeddedOptions extends EmbeddingOptions {
  /** The default is `manhattan`. */
  measure?: (typeof MEASURES)[number] | keyof typeof OTHER_NAMES;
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
  const parting = alphabet.encode(
    isUsual ? usualDelimiters() : ((delimiters ?? '') as Sequence),
    'language.delimiters',
  );
  return {
    language: kind,
    lengths: [shortest, kind === 'blended' ? readCount(max, 'language.max') : shortest] as [number, number],
    delimiters: [parting, Uint32Array.of(parting.length)] as bindings.Packed,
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

function readVectorMeasure(options: Fields) {
  const { measure = 'manhattan' } = options;
  const name = readChoice(measure, 'measure', [...MEASURES, ...Object.keys(OTHER_NAMES)]);
  const [offset = 0, degree, p, sigma] = ['offset', 'degree', 'p', 'sigma'].map((key) => {
    const usual = PARAMETERS[name]?.[key];
    if (usual === undefined && options[key] !== undefined)
      throw new TypeError(`The measure "${name}" has no option "${key}"`);
    return optional(readNumber, options[key], key) ?? usual;
  });
  const known = readChoice((OTHER_NAMES as Record<string, string>)[name] ?? name, 'measure', MEASURES);
  return { measure: known, parameters: [offset, degree ?? p ?? sigma ?? 0] as [number, number] };
}

/** @internal */
export function readEmbeddedOptions(value: unknown, alphabet: Alphabet): bindings.EmbeddedData {
  const options = readOptions(value, [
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
    ...readVectorMeasure(options),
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
