import { Recognizer } from 'sumpaths';
import { prefix } from '../../tests/support/ink/geometry.js';
import type { Sample } from '../support/data.js';
import { percent, printTable } from '../support/table.js';
import { rounds } from './protocol.js';

export function printUnfinished(dollar1: Sample[]): void {
  const taught = rounds(dollar1, 5).map(({ templates, tests }) => ({
    recognizer: new Recognizer().addAll(templates),
    tests,
  }));
  const rows = [0.3, 0.5, 0.7, 0.85, 1].map((share) => {
    const outcomes = taught.flatMap(({ recognizer, tests }) =>
      tests.map(({ label, strokes }) => {
        const begun = strokes.map((stroke) => prefix(stroke, share));
        const { candidates } = recognizer.recognize(begun, { unfinished: true });
        const rank = candidates.findIndex((candidate) => candidate.label === label);
        return { rank, miss: Math.abs((candidates[rank]?.progress ?? NaN) - share) };
      }),
    );
    const among = (count: number) => outcomes.filter(({ rank }) => rank >= 0 && rank < count);
    const meanMiss = among(1).reduce((sum, { miss }) => sum + miss, 0) / among(1).length;
    return [
      `${100 * share}%`,
      ...[1, 3].map((count) => percent(among(count).length, outcomes.length)),
      meanMiss.toFixed(3),
    ];
  });
  const header = [
    'Length drawn',
    'First candidate right, %',
    'Among three, %',
    'Mean error of its `progress`',
  ];
  printTable('Unfinished strokes: dollar1 with 5 templates', header, rows);
}
