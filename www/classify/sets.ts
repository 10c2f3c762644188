// Made up for this page.
import { chainCode, type Stroke } from 'sumpaths';
import { digits } from 'sumpaths/templates';
import { seeded } from '../shared/random.js';

export interface Item {
  label: string;
  sequence: string;
}

function wobblyDigits(): Item[] {
  const random = seeded(3);
  const wobbly = (strokes: Stroke[]) => {
    const [slant, phase] = [random() - 0.5, 6 * random()];
    return strokes.map((stroke) =>
      stroke.map(([x, y]): [number, number] => [
        x + slant * y + 9 * Math.sin(phase + y / 17),
        y + 9 * Math.cos(phase + x / 13),
      ]),
    );
  };
  return [...'023568'].flatMap((label) => {
    const forms = digits.filter((form) => form.label === label);
    return Array.from({ length: 20 }, (_, index) => ({
      label,
      sequence: chainCode(wobbly(forms[index % forms.length]?.strokes ?? [])).join(''),
    }));
  });
}

function families(): Item[] {
  const random = seeded(5);
  const base = () => 'ACGT'[Math.floor(4 * random())] ?? '';
  const drifted = (symbol: string) => {
    const chance = random();
    return chance < 0.1 ? '' : chance < 0.2 ? symbol + base() : chance < 0.5 ? base() : symbol;
  };
  return ['first', 'second', 'third', 'fourth'].flatMap((label) => {
    const ancestor = Array.from({ length: 60 }, base);
    return Array.from({ length: 25 }, () => ({ label, sequence: ancestor.map(drifted).join('') }));
  });
}

export const SETS: Record<string, () => Item[]> = { digits: wobblyDigits, families };
