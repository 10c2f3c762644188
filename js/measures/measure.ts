import {
  readAlignOptions,
  readLocalOptions,
  type LocalOptions,
  type AlignOptions,
  type LevenshteinOptions,
} from './align/options.js';
import { BASIC_READERS, readMeasureObject, type BasicKind, type Readers } from './basic.js';
import { readChoice } from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import type { EditModel } from './edit-model/model.js';
import { packModel, type SavedEditModel } from './edit-model/saved.js';
import { readModel } from './edit-model/training.js';
import { readCyclicOptions, type CyclicOptions } from './cyclic/options.js';
import { readEmbeddedOptions, type EmbeddedOptions } from './embedding/options.js';
import {
  kernelReader,
  type GapWeightedOptions,
  type KernelOptions,
  type LengthOptions,
} from './string-kernels/options.js';
import type { Alphabet, Sequence } from '../sequence/alphabet.js';
import type { IgnoreOption } from '../sequence/folding.js';
import { stageWith } from '../sequence/stage.js';
import {
  readSopOptions,
  readStochasticOptions,
  readSimilarityOptions,
  type SopOptions,
  type StochasticOptions,
  type SimilarityOptions,
} from './sum-over-paths/options.js';

/** A function's name and its options. */
export type Measure =
  | ({ kind: 'levenshtein' } & LevenshteinOptions)
  | ({ kind: 'indelDistance' | 'lcsLength' } & IgnoreOption)
  | ({ kind: 'align' | 'alignScore' } & AlignOptions)
  | ({
      kind: 'sopDistance' | 'sopDivergence' | 'normalizedSopDistance' | 'freeEnergy' | 'cyclicSopDistance';
    } & SopOptions)
  | ({ kind: 'sopSimilarity' } & SimilarityOptions)
  | ({ kind: 'stochasticDistance' } & StochasticOptions)
  | ({ kind: 'cyclicDistance' } & CyclicOptions)
  | ({ kind: 'embeddedScore' } & EmbeddedOptions)
  | ({ kind: 'allSubsequencesKernel' } & KernelOptions)
  | ({ kind: 'gapWeightedKernel' } & GapWeightedOptions)
  | ({ kind: 'fixedLengthKernel' | 'spectrumKernel' } & LengthOptions)
  | ({ kind: 'localAlignmentsScore' } & LocalOptions)
  /** Minus the model's `logProbability(query, sequence)`. */
  | ({ kind: 'editModel'; model: EditModel | SavedEditModel } & IgnoreOption);

type Kind = Measure['kind'];

const OTHER_READERS: Readers<bindings.MeasureData, Exclude<Kind, BasicKind>> = {
  align: readAlignOptions,
  alignScore: readAlignOptions,
  sopSimilarity: readSimilarityOptions,
  normalizedSopDistance: readSopOptions,
  freeEnergy: readSopOptions,
  stochasticDistance: readStochasticOptions,
  cyclicDistance: readCyclicOptions,
  cyclicSopDistance: readSopOptions,
  embeddedScore: readEmbeddedOptions,
  allSubsequencesKernel: kernelReader({}),
  gapWeightedKernel: kernelReader({ length: undefined, decay: 0.5 }),
  fixedLengthKernel: kernelReader({ length: 3 }),
  spectrumKernel: kernelReader({ length: 3 }),
  localAlignmentsScore: readLocalOptions,
  editModel: (options, alphabet) =>
    packModel(readModel(alphabet.readOptions(options, ['model']).model, 'model'), alphabet),
};

const READERS = { ...BASIC_READERS, ...OTHER_READERS };

const tagged = (kind: Kind, data: unknown): object =>
  kind in BASIC_READERS ? { basic: { [kind]: data } } : { [kind]: data };

/** A measure as the bindings take it. Symbols that it names are added to `alphabet`. */
export function readMeasure(measure: unknown, alphabet: Alphabet): object {
  const { kind, ...options } = readMeasureObject(measure);
  const known = readChoice(kind, 'measure.kind', Object.keys(READERS) as Kind[]);
  return tagged(known, READERS[known](options, alphabet));
}

export function score(kind: Kind, a: Sequence, b: Sequence, options?: unknown): number {
  const [first, second, data] = stageWith<unknown>(a, b, options, READERS[kind]);
  return bindings.score(first, second, tagged(kind, data));
}

/** @internal `measure` comes from `readMeasure`. */
export const newCorpus = (symbols: Uint32Array, lengths: Uint32Array, measure: object): bindings.Corpus =>
  new bindings.Corpus(symbols, lengths, measure);
