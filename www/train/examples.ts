// Made up for this page.
import { seeded } from '../shared/random.js';

type Pair = [string, string];

/** Each sequence keeps some stretches almost whole, and drifts in the others. */
function dna(): Pair[] {
  const random = seeded(7);
  const base = () => 'ACGT'[Math.floor(4 * random())] ?? '';
  return Array.from({ length: 60 }, () => {
    const x = Array.from({ length: 80 }, base);
    let isConserved = random() < 0.5;
    const y = x.map((symbol) => {
      if (random() < 0.06) isConserved = !isConserved;
      const chance = random() * (isConserved ? 20 : 1);
      return chance < 0.04 ? '' : chance < 0.08 ? symbol + base() : chance < 0.85 ? base() : symbol;
    });
    return [x.join(''), y.join('')];
  });
}

const BRITISH =
  'colour honour labour humour rumour armour odour harbour centre litre metre theatre realise utilise ' +
  'criticise analyse traveller cancelled modelled labelled routine minute ballad simmer lesson tunic';

const american = (word: string): string =>
  word
    .replace(/our$/, 'or')
    .replace(/re$/, 'er')
    .replace(/([iy])se$/, '$1ze')
    .replace(/elle([dr])$/, 'ele$1');

export const EXAMPLES: Record<string, () => Pair[]> = {
  dna,
  spelling: () => BRITISH.split(' ').map((word) => [word, american(word)]),
};
