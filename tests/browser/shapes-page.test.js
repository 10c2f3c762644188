import assert from 'node:assert/strict';
import test from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { stroke } from '../node/support.js';
import { areInView, chooseFile, draw, drawByTouch, inkOn, SLOW_PHONE, startSite } from './support.js';

const site = await startSite({ withDemo: true });
const PAGE = '/demo/shapes.html#second=house&codes=directions';
const HOUSE = '1,10 1,5 0,5 5,0 10,5 9,5 9,10';
/** The most edits between two tracings of one shape. The house and the arrow are about three times as far apart. */
const NEAR = 20;

const edits = async (page) => Number(/(\d+) edits/.exec(await page.textContent('#verdict'))[1]);
const open = (page, ...file) => chooseFile(page, '#first button:text("Open")', ...file);

test('a small, thin outline in a large picture is the shape that it outlines, as PNG or SVG', async (t) => {
  const page = await site.open(t, PAGE);
  assert.ok((await edits(page)) > 2 * NEAR);
  const png = await page.evaluate((corners) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 1200, height: 800 });
    const context = Object.assign(canvas.getContext('2d'), {
      fillStyle: 'white',
      strokeStyle: 'orange',
      lineWidth: 0.1,
    });
    context.fillRect(0, 0, 1200, 800);
    context.setTransform(15, 0, 0, 15, 900, 100);
    context.stroke(new Path2D(`M${corners}z`));
    return canvas.toDataURL().split(',')[1];
  }, HOUSE);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-9 -3 40 20">
    <polygon points="${HOUSE}" fill="none" stroke="black" stroke-width="0.1" /></svg>`;
  for (const file of [
    ['house.png', Buffer.from(png, 'base64'), 'image/png'],
    ['house.svg', svg, 'image/svg+xml'],
  ]) {
    await page.selectOption('[name=first]', 'flower');
    await open(page, ...file);
    await page.waitForFunction(() => document.querySelector('[name=first]').value === 'your own');
    assert.ok((await edits(page)) < NEAR, `${file[0]}: ${await edits(page)}`);
  }

  const before = await edits(page);
  await open(page, '<i>.png', 'text', 'image/png');
  await page.getByText('<i>.png is not an image').waitFor();
  await page.reload();
  assert.equal(await edits(page), before);
});

test('a change made just before a slow reload is kept', async (t) => {
  const page = await site.open(t, PAGE);
  await page.route('**/shapes.html', async (route) => {
    await delay(1000);
    await route.continue();
  });
  const reloaded = page.waitForEvent('load');
  await page.locator('[name=second]').evaluate((select) => {
    select.value = 'pebble';
    select.dispatchEvent(new Event('input', { bubbles: true }));
    location.reload();
  });
  await reloaded;
  assert.equal(await page.inputValue('[name=second]'), 'pebble');
});

test('a finger draws one shape in two strokes, which a reload keeps and Undo takes back', async (t) => {
  const page = await site.open(t, PAGE, SLOW_PHONE);
  const pad = '#first gesture-pad';
  // Both halves run from the top down.
  await drawByTouch(page, [stroke('80,20 20,80 32,80 32,140 75,140')], pad);
  await page.reload();
  await drawByTouch(page, [stroke('84,22 140,80 128,80 128,140 85,140')], pad);
  assert.ok((await edits(page)) < NEAR, String(await edits(page)));
  assert.ok(await areInView(page, pad, '#verdict', '.bounds text:last-child'));
  await page.tap('#undo');
  const ink = await inkOn(page, pad);
  assert.deepEqual([ink.at(32, 110), ink.at(128, 110)], [true, false]);
});

test('separate parts are pointed out, and an empty box has no verdict', async (t) => {
  const page = await site.open(t, PAGE);
  await draw(
    page,
    [stroke('20,20 150,20 150,150 20,20'), stroke('200,200 260,200 260,260 200,200')],
    '#first gesture-pad',
  );
  assert.match(await page.textContent('#verdict'), /first shape has separate parts/);
  await page.click('#first button:text("Clear")');
  assert.match(await page.textContent('#error'), /^Draw the first shape/);
  assert.equal(await page.isVisible('#verdict'), false);
});
