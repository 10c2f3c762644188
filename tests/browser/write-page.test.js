import assert from 'node:assert/strict';
import test from 'node:test';
import { printed } from '../../www/write/sample-ink.ts';
import { draw, PHONE, pixelsOf, startSite, touchscreen } from './support.js';

const site = await startSite({ withDemo: true });

/** Few points, as each is a round trip to the browser. */
const onPad = (text) =>
  printed(text).map((points) =>
    points
      .filter((_, index) => points.length < 8 || index % 3 === 0 || index === points.length - 1)
      .map(([x, y]) => [x + 30, y + 85]),
  );

test('it reads as you write, colours by character, offers alternatives and follows θ', async (t) => {
  const page = await site.open(t, '/demo/write.html');
  await page.locator('#reading', { hasText: 'hello' }).waitFor();
  await draw(page, onPad('and'), '#writing gesture-pad');
  assert.equal(await page.textContent('#reading'), 'and');
  const colours = await page.$$eval('#writing polyline', (lines) =>
    lines.map((line) => getComputedStyle(line).stroke),
  );
  assert.equal(new Set(colours).size, 3);

  const before = await pixelsOf(page, '.map canvas');
  await page.focus('#theta input');
  await page.keyboard.press('End');
  assert.notEqual(await pixelsOf(page, '.map canvas'), before);

  const second = page.locator('#candidates button').nth(1);
  await second.click();
  assert.equal(await page.textContent('#reading'), (await second.textContent()).replace(/ \d+%$/, ''));
  await page.click('#undo');
  assert.equal(await page.textContent('#reading'), 'an');
  await page.click('#clear');
  assert.equal(await page.textContent('#reading'), '');
});

test('a finger fills in the number and picks from the list, on a phone', async (t) => {
  const page = await site.open(t, '/demo/write.html', PHONE);
  for (const [id, written, read] of [
    ['number', '42', /^42 /],
    ['pick', 'oslo', /^Oslo /],
  ]) {
    await page.locator(`#${id}`).scrollIntoViewIfNeeded();
    const touch = await touchscreen(page, `#${id} gesture-pad`);
    for (const [first, ...rest] of onPad(written)) {
      await touch('touchStart', first);
      for (const point of rest) await touch('touchMove', point);
      await touch('touchEnd');
    }
    await page.locator(`#${id}-value`, { hasText: read }).waitFor();
  }
  await page.fill('[name=list]', 'Zürich');
  assert.match(await page.textContent('#pick-error'), /"ü".*the model lacks/);
  await page.fill('[name=list]', '<b>');
  assert.match(await page.textContent('#pick-value'), /^<b> /);
});
