// Closed shapes whose start points are moved at random.
import type { RecognizerOptions, Stroke } from 'sumpaths';
import type { Sample } from '../support/data.js';
import { seeded } from '../../tests/support/random.js';
import { printTable } from '../support/table.js';
import { errorPercents, rounds, sumpaths } from './protocol.js';

const CLOSED = ['circle', 'triangle', 'rectangle', 'star'];
const isClosed = ({ label }: Sample): boolean => CLOSED.includes(label);

export function printClosedShapes(dollar1: Sample[]): void {
  const random = seeded(1990);
  const moved = (stroke: Stroke): Stroke => {
    const start = Math.floor(random() * stroke.length);
    return [...stroke.slice(start), ...stroke.slice(0, start)];
  };
  const turned = (stroke: Stroke): Stroke => {
    const angle = 2 * Math.PI * random();
    return stroke.map(([x, y]) => [
      x * Math.cos(angle) - y * Math.sin(angle),
      x * Math.sin(angle) + y * Math.cos(angle),
    ]);
  };
  const row = (name: string, options: RecognizerOptions, change: (stroke: Stroke) => Stroke) => {
    const samples = dollar1.map((sample) =>
      isClosed(sample) ? { ...sample, strokes: sample.strokes.map(change) } : sample,
    );
    const errors = (taught: Sample[]) =>
      [1, 5].map((perClass) => {
        const all = rounds(taught, perClass).map(({ templates, tests }) => ({
          templates,
          tests: tests.filter(isClosed),
        }));
        return errorPercents(all, sumpaths(options)).first;
      });
    return [name, errors(samples.filter(isClosed)).join(' / '), errors(samples).join(' / ')];
  };
  printTable(
    'Closed shapes: error % with 1 template a class / with 5',
    ['Drawings and options', 'Four classes taught', 'All 16 taught'],
    [
      row('as drawn, default options', {}, (stroke) => stroke),
      row('as drawn, `closed`', { closed: true }, (stroke) => stroke),
      row('starts moved, default options', {}, moved),
      row('starts moved, `closed`', { closed: true }, moved),
      row(
        "starts moved and turned, `closed` and `rotation: 'any'`",
        { closed: true, rotation: 'any' },
        (stroke) => turned(moved(stroke)),
      ),
    ],
  );
}
