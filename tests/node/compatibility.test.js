// What has been released must stay. `tests/fixtures/api.txt` only ever gains lines.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { ENTRIES } from '../support/entries.ts';

const HIDDEN = ['length', 'name', 'prototype', 'constructor', 'arguments', 'caller'];

/** The declared ones, so that private members are free to change. */
function members(name, value, declarations) {
  if (!/^[A-Z]/.test(name) || typeof value !== 'function') return [];
  const own = [value, value.prototype]
    .flatMap(Object.getOwnPropertyNames)
    .filter((key) => !HIDDEN.includes(key));
  const declared = declarations.split('declare class ').find((body) => body.startsWith(`${name} `)) ?? '';
  return own.filter((key) => !declared.includes(`private ${key};`)).map((key) => `${name}.${key}`);
}

test('every entry has exactly the exports and members of the snapshot', async () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const declarations = [
    'recognizer/recognizer',
    'measures/edit-model/model',
    'pad/gesture-pad',
    'text/reader',
    'input/handwriting-input',
  ]
    .map((file) => read(`../../dist/esm/${file}.d.ts`))
    .join();
  const lines = [];
  for (const entry of ENTRIES) {
    const exported = Object.entries(await import(entry));
    const names = exported.flatMap(([name, value]) => [name, ...members(name, value, declarations)]);
    // A slim entry has its twin's names, which the snapshot lists once.
    const twin = entry.replace('/slim', '');
    lines.push(
      ...names
        .filter((name) => entry === twin || !lines.includes(`${twin} ${name}`))
        .map((name) => `${entry} ${name}`),
    );
  }
  assert.deepEqual(lines.sort(), read('../fixtures/api.txt').trim().split('\n').sort());
});
