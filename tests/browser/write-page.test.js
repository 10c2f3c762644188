import assert from 'node:assert/strict';
import test from 'node:test';
import { printed } from '../../www/write/sample-ink.ts';
import { written } from '../support/ink/writing.ts';
import { areInView, drawByTouch, PHONE, pixelsOf, SLOW_PHONE, startSite, writeOn } from './support.js';

const site = await startSite({ withDemo: true });
const PAGE = '/demo/write.html';

/** Writes with few points, as each is a message to the browser. */
const write = (page, id, text, left = 20) =>
  drawByTouch(
    page,
    printed(text).map((points) =>
      points
        .filter((_, index) => points.length < 8 || index % 3 === 0 || index === points.length - 1)
        .map(([x, y]) => [x + left, y + 85]),
    ),
    `#${id}`,
  );
const valueOf = (page, id) => page.textContent(`#${id}-field output`);
const noticeOf = (page, id) => page.textContent(`#${id}-field .value small`);

test('it reads as you write, colours by character, and follows θ', async (t) => {
  const page = await site.open(t, PAGE, SLOW_PHONE);
  assert.equal(await valueOf(page, 'writing'), 'hello');
  await write(page, 'writing', 'and');
  assert.equal(await valueOf(page, 'writing'), 'and');
  assert.ok(await areInView(page, '#writing', '#writing-field output'));
  const colours = await page.$$eval('#writing polyline', (lines) =>
    lines.map((line) => getComputedStyle(line).stroke),
  );
  assert.equal(new Set(colours).size, 3);

  const before = await pixelsOf(page, '.map canvas');
  await page.locator('#theta input').press('End');
  assert.notEqual(await pixelsOf(page, '.map canvas'), before);
  await page.tap('#writing-clear');
  assert.deepEqual(
    [await valueOf(page, 'writing'), await page.locator('#writing polyline').count()],
    ['', 0],
  );
});

test('a picked alternative outlasts more writing, Undo, an example and a reload', async (t) => {
  const page = await site.open(t, PAGE, PHONE);
  await write(page, 'writing', 'and');
  await page.locator('#writing-field .alternatives button').nth(1).tap();
  const picked = await valueOf(page, 'writing');
  assert.notEqual(picked, 'and');
  await write(page, 'writing', 'so', 200);
  const whole = await valueOf(page, 'writing');
  assert.ok(whole.startsWith(picked) && whole.length > picked.length + 1, whole);

  for (const back of [() => page.tap('#writing-undo'), () => page.reload()]) {
    for (let example = 0; example < 2; example++) await page.tap('#example');
    assert.match(await noticeOf(page, 'writing'), /Undo brings your own ink back/);
    await back();
    assert.equal(await valueOf(page, 'writing'), whole);
  }
  await write(page, 'writing', 'l', 300);
  await page.tap('#writing-undo');
  assert.equal(await valueOf(page, 'writing'), whole);
});

test('the ink is read again in the language that is chosen, which a reload keeps', async (t) => {
  const page = await site.open(t, PAGE, { ...PHONE, allowErrors: true });
  const readings = () => page.locator('#writing-field .alternatives button').allTextContents();
  const loaded = () =>
    page.waitForFunction(() => document.getElementById('language-status').textContent === '');
  await write(page, 'writing', 'und');
  const inEnglish = await readings();
  await page.selectOption('[name=language]', 'de');
  await loaded();
  const inGerman = await readings();
  assert.equal(await valueOf(page, 'writing'), 'und');
  assert.notDeepEqual(inGerman, inEnglish);
  await page.reload();
  await loaded();
  assert.deepEqual(await readings(), inGerman);

  await page.route(/french/, (route) => route.abort());
  await page.selectOption('[name=language]', 'fr');
  await page.getByText('Français could not be loaded, so this is read as Deutsch').waitFor();
  assert.deepEqual(await readings(), inGerman);
});

test("the lattice's labels do not overlap, however short the screen", async (t) => {
  const page = await site.open(t, PAGE, { ...PHONE, viewport: { width: 844, height: 340 } });
  for (let example = 0; example < 3; example++) await page.tap('#example');
  const room = await page.$$eval('.axis.side span', (labels) =>
    labels.map(
      (label) => label.getBoundingClientRect().height - parseFloat(getComputedStyle(label).fontSize),
    ),
  );
  assert.ok(room.length > 15 && room.every((spare) => spare >= 0), String(room));
});

test('the form is filled by hand, is valid, and outlasts a reload', async (t) => {
  const page = await site.open(t, PAGE, PHONE);
  const fields = {
    name: ['Ada', 'Ada'],
    date: ['25/3/99', '1999-03-25'],
    amount: ['4.50', '4.50'],
    city: ['oslo', 'Oslo'],
  };
  for (const [id, [text]] of Object.entries(fields))
    await writeOn(page, `[for=${id}] gesture-pad`, written(text));
  await page.reload();
  await page.getByRole('button', { name: 'Check the form' }).tap();
  for (const [id, [, value]] of Object.entries(fields))
    assert.ok((await page.textContent('#sent')).includes(`"${id}": "${value}"`), id);
});
