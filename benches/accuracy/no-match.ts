import { Recognizer, type Recognition } from 'sumpaths';
import { FITTED_SETS, type Sample } from '../support/data.js';
import { seeded } from '../../tests/support/random.js';
import { percent, printTable } from '../support/table.js';
import type { Sets } from './errors.js';
import { rounds } from './protocol.js';
import { SCRIBBLES } from '../../tests/support/ink/scribbles.js';

const SCRIBBLES_PER_ROUND = 100;
const CONFIDENCE_EDGES = [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 1];

interface Outcome {
  /** 'known', 'other', or a kind of scribble. */
  kind: string;
  result: Recognition;
  isRight: boolean;
}

/** Teaches every `every`th class in sorted order, then tests drawings of all classes and scribbles. */
function outcomes(samples: Sample[], perClass: number, every: number): Outcome[] {
  const classes = [...new Set(samples.map(({ label }) => label))].sort();
  const known = new Set(classes.filter((_, index) => index % every === 0));
  const random = seeded(31415);
  return rounds(samples, perClass).flatMap(({ templates, tests }) => {
    const recognizer = new Recognizer().addAll(templates.filter(({ label }) => known.has(label)));
    const drawn = tests.map(({ label, strokes }) => ({
      kind: known.has(label) ? 'known' : 'other',
      label,
      strokes,
    }));
    const scribbled = Object.entries(SCRIBBLES).flatMap(([kind, scribble]) =>
      Array.from({ length: SCRIBBLES_PER_ROUND }, () => ({ kind, label: null, strokes: [scribble(random)] })),
    );
    return [...drawn, ...scribbled].map(({ kind, label, strokes }) => {
      const result = recognizer.recognize(strokes, { limit: 1 });
      return { kind, result, isRight: result.candidates[0]?.label === label };
    });
  });
}

function share(all: Outcome[], holds: (outcome: Outcome) => boolean): string {
  return all.length === 0 ? '–' : percent(all.filter(holds).length, all.length);
}

export function printNoMatch(sets: Sets): void {
  const nonMatches = ['other', ...Object.keys(SCRIBBLES)];
  const row = (name: (typeof FITTED_SETS)[number], perClass: number) => {
    const all = outcomes(sets[name], perClass, 2);
    const ofKind = (wanted: string) => all.filter(({ kind }) => kind === wanted);
    const refused = share(ofKind('known'), ({ result, isRight }) => isRight && result.label === null);
    return [
      name,
      perClass,
      refused,
      ...nonMatches.map((kind) => share(ofKind(kind), ({ result }) => result.label === null)),
    ];
  };
  const header = [
    'Set',
    'Templates a class',
    'Known: right but refused',
    ...nonMatches.map((kind) => `${kind}: refused`),
  ];
  const rows = [5, 1].flatMap((perClass) => FITTED_SETS.map((name) => row(name, perClass)));
  printTable('No match, with every other class taught: %', header, rows);
}

export function printReliability(sets: Sets): void {
  const pooled = (every: number) =>
    FITTED_SETS.flatMap((name) => [1, 5].flatMap((perClass) => outcomes(sets[name], perClass, every))).filter(
      ({ kind }) => !(kind in SCRIBBLES),
    );
  const conditions = [pooled(1), pooled(2)];
  const rows = CONFIDENCE_EDGES.slice(1).map((high, index) => {
    const low = CONFIDENCE_EDGES[index] ?? 0;
    const cells = conditions.flatMap((all) => {
      const bin = all.filter(({ result: { confidence } }) => confidence > low && confidence <= high);
      return [bin.length, share(bin, ({ isRight }) => isRight)];
    });
    return [`${low} to ${high}`, ...cells];
  });
  const header = [
    'Confidence',
    'All classes taught: drawings',
    'Right %',
    'Half taught: drawings',
    'Right %',
  ];
  printTable('Reliability, over all sets with 1 and 5 templates', header, rows);
}
