import { Recognizer, type Gesture, type RecognizeOptions, type Stroke } from 'sumpaths';
import { prefix } from '../../tests/support/ink/geometry.js';
import { seeded } from '../../tests/support/random.js';
import { rounds } from '../accuracy/protocol.js';
import { dollarP } from '../peers/dollar-p.js';
import { readStrokeSet } from '../support/data.js';
import { rounded } from '../support/table.js';
import { raceRow } from '../support/timing.js';

const DRAWINGS = 50;

function recognizeAll(templates: Gesture[], drawings: Gesture[], options?: RecognizeOptions): () => unknown {
  const recognizer = new Recognizer().addAll(templates);
  return () => drawings.map(({ strokes }) => recognizer.recognize(strokes, options));
}

function besideDollarP(folder: string, name: 'dollar1' | 'mmg'): string[][] {
  return rounds(readStrokeSet(folder, name), 5, 1).map(({ templates, tests }) => {
    const [drawings, peer] = [tests.slice(0, DRAWINGS), dollarP(templates)];
    const theirs = () => drawings.map(({ strokes }) => peer(strokes));
    const work = `\`recognize\`, ${templates.length} ${name} templates`;
    return raceRow(work, '$P (`outlines`)', recognizeAll(templates, drawings), theirs, DRAWINGS);
  });
}

function manyTemplates(folder: string): string[][] {
  const digits = readStrokeSet(folder, 'pendigits');
  const all = digits.filter(({ split }) => split === 'train');
  const drawings = digits.filter(({ split }) => split === 'test').slice(0, DRAWINGS);
  return rounds(all, 8, 1).map(({ templates }) => {
    const work = `\`recognize\`, ${all.length.toLocaleString('en')} pendigits templates`;
    const [many, few] = [recognizeAll(all, drawings), recognizeAll(templates, drawings)];
    return raceRow(work, `itself with ${templates.length}`, many, few, DRAWINGS);
  });
}

function unfinished(folder: string): string[][] {
  return rounds(readStrokeSet(folder, 'dollar1'), 5, 1).map(({ templates, tests }) => {
    const whole = tests.slice(0, DRAWINGS);
    const halves = whole.map(({ label, strokes }) => ({
      label,
      strokes: strokes.map((stroke) => prefix(stroke, 0.5)),
    }));
    const [ours, theirs] = [
      recognizeAll(templates, halves, { unfinished: true }),
      recognizeAll(templates, whole),
    ];
    return raceRow(
      '`recognize`, `unfinished`, half of each stroke',
      'itself on whole strokes',
      ours,
      theirs,
      DRAWINGS,
    );
  });
}

function microsecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return 1000 * (performance.now() - start);
}

/** Each is timed once, because memory that has grown stays grown. */
function teaching(): string[][] {
  const random = seeded(1729);
  const stroke = (): Stroke => Array.from({ length: 8 }, () => [100 * random(), 100 * random()]);
  const teach = (count: number) => {
    const templates = Array.from({ length: count }, (_, at) => ({
      label: `${at}`,
      strokes: Array.from({ length: 12 }, stroke),
    }));
    const recognizer = new Recognizer();
    const adding = microsecondsOf(() => recognizer.addAll(templates));
    const guessing = microsecondsOf(() => recognizer.recognize(stroke(), { unfinished: true }));
    recognizer.free();
    return [adding, guessing] as const;
  };
  teach(200);
  const [[few], [many, guessing]] = [teach(1000), teach(10_000)];
  const row = (work: string, ours: number, peer: string, theirs: number) => [
    work,
    rounded(ours),
    peer,
    rounded(theirs),
    `${(theirs / ours).toPrecision(3)}×`,
  ];
  return [
    row('`addAll`, 10,000 templates of 12 strokes', many, 'itself with 1,000', few),
    row('The first `unfinished` call on them', guessing, 'that `addAll`', many),
  ];
}

export function gestureRows(folder: string): string[][] {
  return [
    ...besideDollarP(folder, 'dollar1'),
    ...besideDollarP(folder, 'mmg'),
    ...manyTemplates(folder),
    ...unfinished(folder),
    ...teaching(),
  ];
}
