import assert from 'node:assert/strict';
import * as sumpaths from 'sumpaths';

/** Relative above 1, and absolute below. */
export function assertClose(actual, expected, tolerance = 1e-9) {
  const isClose = Number.isFinite(expected)
    ? Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected))
    : actual === expected;
  assert.ok(isClose, `${actual} is not within ${tolerance} of ${expected}`);
}

export function assertThrows(work, type, message) {
  assert.throws(work, (error) => {
    assert.equal(error.name, type.name, error.message);
    assert.match(error.message, message);
    return true;
  });
}

/** Each case is some work, and the class and message of its error. After each, the package must still work. */
export function assertRefusals(cases) {
  for (const [work, type, message] of cases) {
    assertThrows(work, type, message);
    assertClose(sumpaths.sopDistance('a', 'a'), 0.426027915677);
  }
}

/** A corpus must give what the function named by the measure gives, and rank by it. */
export function assertCorpusAgrees(sequences, query, measure, pair) {
  const { kind, ...options } = measure;
  pair ??= (a, b) => sumpaths[kind](a, b, options);
  const corpus = new sumpaths.Corpus(sequences, measure);
  const scores = corpus.scores(query);
  scores.forEach((score, index) => assertClose(score, pair(query, sequences[index]), 1e-4));
  const { size } = corpus;
  corpus
    .matrix()
    .forEach((score, at) =>
      assertClose(score, pair(sequences[Math.floor(at / size)], sequences[at % size]), 1e-4),
    );
  const ranked = Array.from(scores, (score, index) => ({ index, score }))
    .filter(({ score }) => corpus.isSimilarity || score < Infinity)
    .sort((a, b) => (corpus.isSimilarity ? b.score - a.score : a.score - b.score));
  assert.deepEqual(corpus.nearest(query, 3), ranked.slice(0, 3));
  assert.deepEqual(corpus.nearest(query, Infinity), ranked);
}

/** A stroke from a list like '0,0 10,0 10,10'. */
export const stroke = (text) => text.split(' ').map((point) => point.split(',').map(Number));

const mapPoints = (strokes, transform) => strokes.map((points) => points.map(transform));

export function turned(strokes, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return mapPoints(strokes, ([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

export function circle({ from = 0, way = 1 } = {}) {
  const angle = (step) => from + (way * step * Math.PI) / 20;
  return Array.from({ length: 41 }, (_, step) => [50 * Math.cos(angle(step)), 50 * Math.sin(angle(step))]);
}

/** A drawing as an unsteady hand would copy it. */
export function shaky(strokes, random) {
  const [shear, squeeze, tilt] = [random() - 0.5, random() - 0.5, random() - 0.5];
  const jitter = () => 2 * (random() - 0.5);
  const warped = mapPoints(strokes, ([x, y]) => [
    x * (1 + 0.3 * squeeze) + 0.3 * shear * y + jitter(),
    y + jitter(),
  ]);
  return turned(warped, 0.2 * tilt);
}
