// <handwriting-input>, on pages that have no other code.
import assert from 'node:assert/strict';
import test from 'node:test';
import axe from 'axe-core';
import { boundsOf, scribbleOver, written } from '../support/ink/writing.ts';
import { areInView, inkOn, PHONE, SLOW_PHONE, startSite, writeOn } from './support.js';

const site = await startSite();
const PAD = 'handwriting-input gesture-pad';

async function open(t, field, { lang = 'en-GB', options = PHONE } = {}) {
  const html = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>Form</title><main><h1>Form</h1><label for="f">Field</label>${field}<handwriting-input for="f"></handwriting-input></main>
    <script type="module" src="/node_modules/sumpaths/dist/esm/input.js"></script>`;
  const page = await site.open(t, site.serve(html), options);
  await page.waitForLoadState('networkidle');
  return {
    page,
    write: (ink, left) => writeOn(page, PAD, typeof ink === 'string' ? written(ink) : ink, left),
    value: () => page.inputValue('#f'),
    status: () => page.getByRole('status').textContent(),
    tap: (name) => page.getByRole('button', { name, exact: true }).tap(),
    choices: () => page.locator('.alternative').allTextContents(),
  };
}

test('it writes at the caret on a slow phone, fires the events of typing, and leaves the keyboard working', async (t) => {
  const { page, write, value } = await open(t, '<input id="f" value="the party">', { options: SLOW_PHONE });
  await page.evaluate(() => {
    window.seen = new Set();
    for (const type of ['beforeinput', 'input', 'change'])
      document.addEventListener(type, ({ target }) => window.seen.add(`${target.id} ${type}`));
    document.getElementById('f').focus();
    document.getElementById('f').setSelectionRange(3, 3);
  });
  await write('garden');
  assert.equal(await value(), 'the garden party');
  assert.deepEqual(await page.evaluate(() => [...window.seen]), ['f beforeinput', 'f input', 'f change']);
  assert.ok(await areInView(page, '#f', 'handwriting-input'));
  const painted = (await inkOn(page, PAD)).count;
  await page.keyboard.type('s');
  assert.equal(await value(), 'the gardens party');
  assert.ok((await inkOn(page, PAD)).count < painted);

  await write('and');
  await page.evaluate(axe.source);
  assert.deepEqual(
    (await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id),
    [],
  );
});

test('a picked alternative stays, a scribble erases, and Undo takes back each', async (t) => {
  const { write, value, status, tap, choices } = await open(t, '<textarea id="f"></textarea>');
  await write('and');
  const picked = (await choices())[1];
  await tap(picked);
  const later = written('and now').slice(written('and').length);
  await write(later);
  const whole = await value();
  assert.equal(whole.toLowerCase(), `${picked.toLowerCase()} now`);
  await write([scribbleOver(later)]);
  assert.deepEqual([await value(), await status()], [picked, 'Erased. Undo brings it back.']);
  await tap('Undo');
  assert.equal(await value(), whole);
  await tap('Clear');
  assert.equal(await value(), '');
  await tap('Undo');
  await tap('Done');
  await write('then');
  assert.equal(await value(), `${whole} then`);
});

test("a date is valid by the page's language, and an ambiguous one is offered both ways", async (t) => {
  for (const [lang, first, second, other] of [
    ['en-GB', '2025-04-03', '2025-03-04', '4 March 2025'],
    ['en-US', '2025-03-04', '2025-04-03', 'April 3, 2025'],
  ]) {
    const { write, value, status, tap } = await open(t, '<input id="f" type="date">', { lang });
    await write('3/4/25');
    assert.equal(await value(), first);
    assert.match(await status(), /two ways/);
    await tap(other);
    assert.equal(await value(), second);
  }
});

test("a number is valid by the page's language, and a word is not taken for one", async (t) => {
  for (const [lang, expected, other] of [
    ['en', '2.750', '2750'],
    ['de', '2750', '2,750'],
  ]) {
    const { write, value, status, tap, choices } = await open(t, '<input id="f" type="number" step="any">', {
      lang,
    });
    await write('2.750');
    assert.equal(await value(), expected);
    assert.ok((await choices()).includes(other));
    await tap('Clear');
    await write('name');
    assert.equal(await value(), '');
    assert.match(await status(), /not a number/);
  }
});

test("it takes its settings from the field's attributes", async (t) => {
  const list = '<datalist id="l"><option value="Oslo"><option value="<b>"><option value="東京"></datalist>';
  for (const [field, ink, expected, said = /^/] of [
    ['<input id="f" inputmode="numeric">', 'SO', '50'],
    ['<input id="f" pattern="[A-Z]{2}\\d{2}">', 'SO5O', 'SO50'],
    ['<input id="f" pattern="\\d{5}">', 'hand', '', /does not fit/],
    ['<input id="f" pattern="(?!0)\\d+">', '42', '42'],
    ['<input id="f" maxlength="3">', 'garden', 'gar', /full/],
    ['<input id="f" autocomplete="shipping postal-code">', 'sw3', 'SW3'],
    ['<input id="f" type="time">', '21:45', '21:45'],
    ['<input id="f" type="email">', 'a@b.com', 'a@b.com'],
    [`<input id="f" list="l">${list}`, 'oslo', 'Oslo'],
    [`<input id="f" list="l">${list}`, 'Madrid', 'Madrid', /suggestions/],
  ]) {
    const { write, value, status } = await open(t, field);
    await write(ink);
    assert.equal(await value(), expected, field);
    assert.match(await status(), said, field);
  }
});

test('a disabled or read-only field is left alone, and a missing one is reported', async (t) => {
  const { page, write, value, status } = await open(t, '<input id="f" readonly value="kept">');
  const ink = written('42');
  await write(ink);
  assert.deepEqual([await value(), await status()], ['kept', 'This field cannot be changed.']);
  await page.$eval('#f', (field) => Object.assign(field, { readOnly: false, disabled: true }));
  await write(ink);
  assert.equal(await value(), 'kept');
  await page.$eval('#f', (field) => (field.disabled = false));
  await write(ink, boundsOf(ink).right);
  assert.equal(await value(), 'kept 42');
  await page.$eval('#f', (field) => field.remove());
  assert.match(await status(), /no field/);
});
