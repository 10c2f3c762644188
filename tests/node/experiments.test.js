import test from 'node:test';
import { Corpus } from 'sumpaths';
import { cosines } from '../support/cosines.ts';
import { assertClose } from './support.js';

test("the cosines that the experiments derive from logarithms are the library's own", () => {
  const sequences = ['abcabc', 'cabbage', 'xyz', 'a', 'ab'.repeat(400)];
  for (const kind of ['allSubsequencesKernel', 'gapWeightedKernel', 'fixedLengthKernel', 'spectrumKernel']) {
    const derived = cosines(new Corpus(sequences, { kind, scale: 'log' }).matrix());
    new Corpus(sequences, { kind }).matrix().forEach((cosine, at) => assertClose(derived[at], cosine));
  }
});
