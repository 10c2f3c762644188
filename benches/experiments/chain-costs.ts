// Whether chain-code costs learned from same-class pairs help the recogniser. They rescore the very chains
// that it aligned for its best candidates.
import { EditModel, Recognizer, type Gesture, type Stroke } from 'sumpaths';
import { rounds } from '../accuracy/protocol.js';
import { readStrokeSet, STROKE_SETS } from '../support/data.js';
import { percent, printTable } from '../support/table.js';
import { withProgress, type Experiment } from './experiment.js';

const SHARES = [0, 0.1, 0.25, 0.5];

function chains(recognizer: Recognizer, strokes: Stroke[], label: string): [Uint8Array, Uint8Array] {
  const { drawing, template } = recognizer.explain(strokes, label);
  return [template.codes, drawing.codes];
}

/** Each template against the others of its label. */
function sameClassPairs(templates: Gesture[]) {
  return templates.map(({ label, strokes }, index) => {
    using others = new Recognizer().addAll(
      templates.filter((other, at) => at !== index && other.label === label),
    );
    return chains(others, strokes, label);
  });
}

export const chainCosts: Experiment = ({ folder, isQuick }) => {
  const sets = STROKE_SETS.map((name) => readStrokeSet(folder, name));
  // One table for every set, from rounds other than those that are scored.
  const model = EditModel.train(
    sets.flatMap((samples) =>
      rounds(samples, 5, 12)
        .slice(10)
        .flatMap(({ templates }) => sameClassPairs(templates)),
    ),
  );
  const errors = (samples: (typeof sets)[number], perClass: number) => {
    const tests = rounds(samples, perClass, isQuick ? 2 : 10).flatMap(({ templates, tests }) => {
      using recognizer = new Recognizer().addAll(templates);
      return tests.map(({ label, strokes }) =>
        recognizer.recognize(strokes, { limit: 3 }).candidates.map((candidate) => ({
          isRight: candidate.label === label,
          own: Math.log(candidate.distance),
          learned: Math.log(-model.logProbability(...chains(recognizer, strokes, candidate.label))),
        })),
      );
    });
    const best = (share: number) =>
      tests.map(
        (candidates) =>
          candidates.toSorted((a, b) => (1 - share) * (a.own - b.own) + share * (a.learned - b.learned))[0],
      );
    return SHARES.map((share) =>
      percent(best(share).filter((candidate) => !candidate?.isRight).length, tests.length),
    );
  };
  const columns = Array.from(withProgress('Chain-code costs', sets), (samples) => [
    errors(samples, 1),
    errors(samples, 5),
  ]);
  const rows = SHARES.map((share, row) => [
    share,
    ...columns.map((column) => column.map((byShare) => byShare[row]).join(' / ')),
  ]);
  printTable(
    'Learned chain-code costs: error % with 1 template a class / with 5',
    ['Their share of the score', ...STROKE_SETS],
    rows,
  );
};
