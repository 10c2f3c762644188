// The training data of the "no match" regression: the tuning half of the writers, scribbles, and model-authored scenes.
import type { Gesture, RecognizerOptions, Stroke } from 'sumpaths';
import { SCENES } from '../../tests/support/ink/scenes.js';
import { SCRIBBLES } from '../../tests/support/ink/scribbles.js';
import { seeded, shuffled, type Random } from '../../tests/support/random.js';
import { readUnipen, STARTER_SETS } from '../accuracy/errors.js';
import { halfOfWriters, rounds } from '../accuracy/protocol.js';
import { readStrokeSet, FITTED_SETS, type StrokeSet } from '../support/data.js';

interface Trial {
  strokes: Stroke[];
  /** The right label, or null if the drawing should be rejected. */
  label: string | null;
  /** The trials of one group share a total of `weight`, however many they are. */
  group: string;
  weight: number;
}

interface Episode {
  templates: Gesture[];
  options?: RecognizerOptions;
  trials: Trial[];
}

/** The weight of each kind of trial. A false rejection is the worse error, especially where every label is taught. */
const WEIGHTS = { starter: 6, allTaught: 4, someTaught: 1.5, scribble: 1.3, scene: 1 };
/**
 * In some sets an untaught class often looks just like a taught one and cannot be rejected, so its trials weigh little,
 * with one template a class and with five. Digits vary most between writers, so rejecting a taught one weighs more.
 */
const BY_SET: Partial<Record<StrokeSet, { untaught: [number, number]; taught: number }>> = {
  pendigits: { untaught: [0.05, 0.05], taught: 3 },
  sign: { untaught: [0.05, 0.05], taught: 1 },
  uji1: { untaught: [0.42, 0.27], taught: 1 },
};
const OTHER_SETS = { untaught: [1.9, 1.3], taught: 1 } as const;
const TESTS = 80;

/** How many of a set's labels are taught in a round. */
const COVERAGES: Record<string, (labels: number, round: number) => number> = {
  all: (labels) => labels,
  half: (labels) => Math.ceil(labels / 2),
  few: (_, round) => 1 + (round % 4),
};

const scribbles = (group: string, random: Random, each: number): Trial[] =>
  Object.values(SCRIBBLES).flatMap((scribble) =>
    Array.from({ length: each }, () => ({
      strokes: [scribble(random)],
      label: null,
      group: `${group}: scribbles`,
      weight: WEIGHTS.scribble,
    })),
  );

function* recorded(folder: string, set: StrokeSet, random: Random): Generator<Episode> {
  const samples = halfOfWriters(readStrokeSet(folder, set), 'tuning');
  const labels = [...new Set(samples.map(({ label }) => label))];
  for (const perClass of [1, 5]) {
    const { untaught, taught: taughtWeight } = BY_SET[set] ?? OTHER_SETS;
    for (const [coverage, countOf] of Object.entries(COVERAGES)) {
      const group = `${set}, ${perClass} a class, ${coverage} taught`;
      for (const [round, { templates, tests }] of rounds(samples, perClass, 12).entries()) {
        const taught = new Set(shuffled(labels, random).slice(0, countOf(labels.length, round)));
        const known = tests.filter(({ label }) => taught.has(label)).slice(0, TESTS);
        const others = tests.filter(({ label }) => !taught.has(label)).slice(0, TESTS / 2);
        const trials = [
          ...known.map(({ label, strokes }) => ({
            strokes,
            label,
            group: `${group}: taught`,
            weight: taughtWeight * (coverage === 'all' ? WEIGHTS.allTaught : WEIGHTS.someTaught),
          })),
          ...others.map(({ strokes }) => ({
            strokes,
            label: null,
            group: `${group}: others`,
            weight: perClass === 1 ? untaught[0] : untaught[1],
          })),
          ...scribbles(group, random, 8),
        ];
        yield { templates: templates.filter(({ label }) => taught.has(label)), trials };
      }
    }
  }
}

export function* episodes(folder: string): Generator<Episode> {
  const random = seeded(8128);
  for (const set of FITTED_SETS) yield* recorded(folder, set, random);
  for (const [name, templates] of Object.entries(STARTER_SETS)) {
    const tests = halfOfWriters(readUnipen(folder, name), 'tuning');
    const trials = tests.map(({ label, strokes }) => ({
      strokes,
      label,
      group: `${name}: taught`,
      weight: WEIGHTS.starter,
    }));
    yield { templates, trials: [...trials, ...scribbles(name, random, 60)] };
  }
  for (const [group, { templates, options, draw }] of Object.entries(SCENES)) {
    const trials = Array.from({ length: TESTS }, () => draw(random)).map(([strokes, label]) => ({
      strokes,
      label,
      group,
      weight: WEIGHTS.scene,
    }));
    yield {
      templates,
      options,
      trials: [
        ...trials,
        ...scribbles('scenes', random, 20).map((trial) => ({ ...trial, weight: 3 * trial.weight })),
      ],
    };
  }
}
