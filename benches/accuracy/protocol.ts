// The writer-independent test. In each seeded round half the writers teach, and the others are tested.
import type { Gesture, Stroke } from 'sumpaths';
import type { Sample } from '../support/data.js';
import { seeded, shuffled } from '../support/random.js';
import { percent } from '../support/table.js';

const TESTS_PER_ROUND = 300;

export interface Round {
  templates: Sample[];
  tests: Sample[];
}

/** Takes templates, and gives a function that names the best label for a drawing. */
export type Learner = (templates: Gesture[]) => (strokes: Stroke[]) => string | undefined;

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

/** The first candidate counts, whatever the threshold says. */
export function errorPercent(
  allRounds: { templates: Gesture[]; tests: Gesture[] }[],
  learn: Learner,
): string {
  const outcomes = allRounds.flatMap(({ templates, tests }) => {
    const bestLabel = learn(templates);
    return tests.map(({ label, strokes }) => bestLabel(strokes) === label);
  });
  return percent(outcomes.filter((isRight) => !isRight).length, outcomes.length);
}
