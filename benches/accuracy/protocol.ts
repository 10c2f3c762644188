// The writer-independent test. In each seeded round half the writers teach, and the others are tested.
import { Recognizer, type Gesture, type RecognizerOptions, type Stroke } from 'sumpaths';
import type { Sample } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { percent } from '../support/table.js';

const TESTS_PER_ROUND = 300;

export interface Round {
  templates: Sample[];
  tests: Sample[];
}

/** Takes templates, and gives a function that names a drawing's first candidate, and says whether it is refused. */
export type Learner = (
  templates: Gesture[],
) => (strokes: Stroke[]) => { first?: string; isRefused?: boolean };

export function sumpaths(options?: RecognizerOptions): Learner {
  return (templates) => {
    const recognizer = new Recognizer(options).addAll(templates);
    return (strokes) => {
      const { label, candidates } = recognizer.recognize(strokes, { limit: 1 });
      return { first: candidates[0]?.label, isRefused: label === null };
    };
  };
}

/** Every other writer, in sorted order. Settings are chosen on the first half, and never on the second. */
export function halfOfWriters(samples: Sample[], half: 'tuning' | 'held out'): Sample[] {
  const writers = [...new Set(samples.map(({ writer }) => writer))].sort();
  const chosen = new Set(writers.filter((_, index) => index % 2 === (half === 'tuning' ? 0 : 1)));
  return samples.filter(({ writer }) => chosen.has(writer));
}

function round(samples: Sample[], perClass: number, index: number): Round {
  const random = seeded(1234567 + 7919 * index);
  const writers = shuffled([...new Set(samples.map(({ writer }) => writer))].sort(), random);
  const tested = new Set(writers.slice(Math.ceil(writers.length / 2)));
  const { templates, tests }: Round = { templates: [], tests: [] };
  const taught = new Map<string, number>();
  for (const sample of shuffled(samples, random)) {
    // Where one label covers both cases of a letter, each case gets its own templates.
    const form = sample.character ?? sample.label;
    const count = taught.get(form) ?? 0;
    if (tested.has(sample.writer)) {
      if (tests.length < TESTS_PER_ROUND) tests.push(sample);
    } else if (count < perClass) {
      templates.push(sample);
      taught.set(form, count + 1);
    }
  }
  return { templates, tests };
}

export function rounds(samples: Sample[], perClass: number, count = 10): Round[] {
  return Array.from({ length: count }, (_, index) => round(samples, perClass, index));
}

/** How often the first candidate is wrong, and how often `label` is wrong or null. */
export function errorPercents(
  allRounds: { templates: Gesture[]; tests: Gesture[] }[],
  learn: Learner,
): { first: string; label: string } {
  const outcomes = allRounds.flatMap(({ templates, tests }) => {
    const recognize = learn(templates);
    return tests.map(({ label, strokes }) => ({ label, ...recognize(strokes) }));
  });
  const wrong = outcomes.filter(({ first, label }) => first !== label).length;
  const refused = outcomes.filter(({ first, label, isRefused }) => first === label && isRefused).length;
  return { first: percent(wrong, outcomes.length), label: percent(wrong + refused, outcomes.length) };
}
