// `tests/rust/saved.rs` holds Rust to the same fixtures, so what either language saves opens in the other.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { EditModel, Recognizer } from 'sumpaths';
import { assertClose } from './support.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const { recognizers, drawing, editModels } = fixture('saved-both-ways.json');
const asSaved = (object) => JSON.parse(JSON.stringify(object));

test('a recogniser is saved as Rust saves it, and opens with the same results', () => {
  const allOptions = [
    {},
    { theta: 1.5, rotation: 0.5, direction: true, threshold: 0.25, dotSize: 0.1, size: true },
    { theta: Infinity, rotation: 'any', direction: false, closed: true, height: true },
  ];
  for (const [index, options] of allOptions.entries()) {
    const saved = recognizers[index];
    const taught = new Recognizer(options).addAll(saved.templates);
    assert.deepEqual(asSaved(taught), saved);
    const recognition = Recognizer.fromJSON(saved).recognize(drawing.strokes);
    assert.deepEqual(recognition, taught.recognize(drawing.strokes));
    assert.equal(recognition.candidates[0].label, drawing.label);
  }
});

test('an edit model from Rust gives its probabilities, and is saved unchanged', () => {
  const callback = [0, 1].map((state) => (_, consumed) => (state + consumed) % 2);
  for (const { saved, x, y, logProbability } of editModels) {
    const model = EditModel.fromJSON(saved, { callback });
    assertClose(model.logProbability(x, y), logProbability, 1e-12);
    assert.deepEqual(asSaved(model), saved);
  }
});

/** A copy of `whole` with `value` at the end of `keys`. */
const replaced = (whole, [key, ...keys], value) =>
  key === undefined
    ? value
    : Object.assign(structuredClone(whole), { [key]: replaced(whole[key], keys, value) });

test('a damaged or newer file is refused with the cause that Rust gives', () => {
  const refusals = fixture('saved-refusals.json');
  const openers = { 'recognizer-v1.json': Recognizer.fromJSON, 'edit-model-v1.json': EditModel.fromJSON };
  for (const [file, open] of Object.entries(openers)) {
    for (const { at, value, cause } of refusals[file]) {
      const damaged = replaced(fixture(file), at.split('/').slice(1), value);
      assert.throws(
        () => open(damaged),
        ({ message }) => message.includes(cause),
        cause,
      );
    }
  }
});
