// The ablation study: the error rates with each component of the recogniser switched off.
import { printFirstCandidates, type Sets } from './errors.js';
import { ablationRecognizers } from './internals.js';
import { sumpaths, type Learner } from './protocol.js';

const PARTS = {
  Alignment: 'without the alignment',
  Embedding: 'with the embedding only as a shortlist',
  Cleaning: 'without cleaning',
  Retracing: 'without retracing',
  DirectionTieBreak: 'with direction never deciding',
  Pooling: 'without pooling',
};

export async function printParts(sets: Sets): Promise<void> {
  const teach = await ablationRecognizers();
  const without =
    (part: string): Learner =>
    (templates) => {
      const recognizer = teach(templates, { without: part });
      return (strokes) => ({ first: recognizer.inspect(strokes).labels[0] });
    };
  printFirstCandidates('Parts', sets, [
    ...Object.entries(PARTS).map(([part, name]): [string, Learner] => [name, without(part)]),
    ['best path alone (θ = ∞)', sumpaths({ theta: Infinity })],
    ['θ = 1', sumpaths({ theta: 1 })],
    ['`direction: false`', sumpaths({ direction: false })],
    ['`direction: true`', sumpaths({ direction: true })],
    ["`rotation: 'any'`", sumpaths({ rotation: 'any' })],
  ]);
}
