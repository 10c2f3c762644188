// Recorded ink with a device's faults added, and model-authored scenes.
import { Recognizer } from 'sumpaths';
import { resized } from '../../tests/support/ink/geometry.js';
import { DISTURBANCES, type Disturbance } from '../../tests/support/ink/hand.js';
import { SCENES } from '../../tests/support/ink/scenes.js';
import { seeded } from '../../tests/support/random.js';
import type { Sample } from '../support/data.js';
import { percent, printTable } from '../support/table.js';
import type { Sets } from './errors.js';
import { errorPercents, rounds, sumpaths } from './protocol.js';

const SETS = ['pendigits', 'mmg'] as const;
const DRAWINGS_PER_SCENE = 300;

export function printDisturbances(sets: Sets): void {
  const cell = (samples: Sample[], disturb: Disturbance) => {
    const random = seeded(2718);
    const disturbed = rounds(samples, 5, 4).map(({ templates, tests }) => ({
      templates,
      tests: tests.map(({ label, strokes }) => ({ label, strokes: disturb(resized(strokes, 100), random) })),
    }));
    const { first, label } = errorPercents(disturbed, sumpaths());
    return `${first} / ${label}`;
  };
  const all: Record<string, Disturbance> = { none: (strokes) => strokes, ...DISTURBANCES };
  const rows = Object.entries(all).map(([name, disturb]) => [
    name,
    ...SETS.map((set) => cell(sets[set], disturb)),
  ]);
  printTable(
    'Disturbances, with 5 templates: error % of the first candidate / of `label`',
    ['Disturbance', ...SETS],
    rows,
  );
}

export function printScenes(): void {
  const rows = Object.entries(SCENES).map(([name, { templates, options, draw }]) => {
    const [recognizer, random] = [new Recognizer(options).addAll(templates), seeded(1618)];
    const drawings = Array.from({ length: DRAWINGS_PER_SCENE }, () => draw(random));
    const right = drawings.filter(([strokes, label]) => recognizer.recognize(strokes).label === label);
    return [name, percent(right.length, drawings.length)];
  });
  printTable('Scenes', ['Scene', '`label` right, %'], rows);
}
