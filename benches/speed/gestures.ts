import { Recognizer, type Gesture } from 'sumpaths';
import { rounds } from '../accuracy/protocol.js';
import { dollarP } from '../peers/dollar-p.js';
import { readStrokeSet } from '../support/data.js';
import { raceRow } from '../support/timing.js';

const DRAWINGS = 50;

function recognizeAll(templates: Gesture[], drawings: Gesture[]): () => unknown {
  const recognizer = new Recognizer().addAll(templates);
  return () => drawings.map(({ strokes }) => recognizer.recognize(strokes));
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

export function gestureRows(folder: string): string[][] {
  return [...besideDollarP(folder, 'dollar1'), ...besideDollarP(folder, 'mmg'), ...manyTemplates(folder)];
}
