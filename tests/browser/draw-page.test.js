import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { stroke } from '../node/support.js';
import { draw, drawAndHold, PHONE, pixelsOf, setHoldDelay, startSite, touchscreen } from './support.js';

const site = await startSite({ withDemo: true });
const PAGE = '/demo/index.html';
const KEY = 'sumpaths.gestures';
const STAR = [stroke('90,260 165,50 240,255 50,125 280,120 95,255')];
const BOLT = [stroke('200,30 90,150 220,140 110,270')];

const verdict = (page) => page.textContent('#verdict strong');
const names = (page) =>
  page.locator('#library input').evaluateAll((inputs) => inputs.map(({ value }) => value));

async function teach(page, name, strokes) {
  await draw(page, strokes);
  await page.fill('#teach-name', name);
  await page.click('#teach button');
}

const importFile = (page, text) =>
  page.setInputFiles('#import-file', {
    name: 'mine.json',
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });

test('a drawing is recognised, and its heatmap narrows to one path as θ grows', async (t) => {
  const page = await site.open(t, PAGE);
  await draw(page, STAR);
  assert.equal(await verdict(page), 'star');
  assert.match(await page.textContent('#chain-code'), /^[0-7]{24}$/);
  assert.equal(await page.locator('#overlay .arrow').count(), 24);

  const litCells = () =>
    page.locator('.map canvas').evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((green, at) => at % 4 === 1 && green > 20).length;
    });
  const slider = await page.locator('.theta input').boundingBox();
  const counts = [];
  await page.mouse.move(slider.x + 2, slider.y + slider.height / 2);
  await page.mouse.down();
  for (const fraction of [0.01, 0.55, 1]) {
    await page.mouse.move(slider.x + fraction * slider.width, slider.y + slider.height / 2);
    counts.push(await litCells());
  }
  assert.ok(counts[0] > counts[1] && counts[1] > counts[2] && counts[2] === 25, String(counts));
  const [, distance] = /θ = ∞ · distance (.+)/.exec(await page.textContent('.theta output'));
  assert.equal(
    await page.textContent('#plot text:has-text("edit distance")'),
    `edit distance ${Number(distance)}`,
  );
});

test('matches follow the pen, and holding it still snaps the shape', async (t) => {
  const page = await site.open(t, PAGE);
  const { x, y } = await page.locator('#pad').boundingBox();
  const moveThrough = async (points) => {
    for (const [across, down] of stroke(points)) await page.mouse.move(x + across, y + down, { steps: 4 });
  };
  await setHoldDelay(page, Infinity);
  await moveThrough('90,260');
  await page.mouse.down();
  await moveThrough('165,50 240,255 50,125');
  await page.waitForFunction(() =>
    /^star…about [56]0% drawn/.test(document.querySelector('#verdict').textContent),
  );
  await page.mouse.up();
  await page.click('#clear');

  await drawAndHold(page, stroke('60,62 57,200 280,204 284,65 70,58'));
  await page.waitForSelector('#teach-status:has-text("Snapped to “rectangle”")');
  await page.mouse.up();
  const corners = (await page.locator('#pad').evaluate((pad) => pad.strokes)).flat();
  assert.deepEqual(
    [0, 1].map((axis) => new Set(corners.map((corner) => corner[axis])).size),
    [2, 2],
  );
  assert.equal(await verdict(page), 'rectangle');
});

test('another match, or plain costs, give another lattice', async (t) => {
  const page = await site.open(t, PAGE);
  await draw(page, STAR);
  const seen = [await pixelsOf(page, '.map canvas')];
  await page.click('#matches li:nth-child(2) button');
  seen.push(await pixelsOf(page, '.map canvas'));
  await page.selectOption('#costs', 'plain');
  seen.push(await pixelsOf(page, '.map canvas'));
  assert.equal(new Set(seen).size, 3);
  assert.equal(await page.textContent('.axis.side'), await page.textContent('#chain-code'));
});

test('pointing at a cell shows its probability, and lights both drawings', async (t) => {
  const page = await site.open(t, PAGE);
  await draw(page, STAR);
  await page.hover('.map', { position: { x: 2, y: 2 } });
  assert.equal(await page.textContent('.readout'), 'Row 0, column 0: passed with probability 100%.');
  assert.equal(await page.locator('#drawn .spot, #taught .spot').count(), 2);
  const spot = await page
    .locator('#overlay .spot')
    .evaluate(({ cx, cy }) => [cx, cy].map(({ baseVal }) => Math.round(baseVal.value)));
  assert.deepEqual(spot, STAR[0][0]);
  await page.press('.map', 'ArrowDown');
  assert.match(await page.textContent('.readout'), /^Row 1, column 0/);
});

test('an example plays from the chosen starter set', async (t) => {
  const page = await site.open(t, PAGE, { beforeLoad: () => (Math.random = () => 0.3) });
  await page.selectOption('#starter', 'digits');
  await page.click('#play');
  assert.match(await verdict(page), /^\d$/);
  await page.selectOption('#starter', 'none');
  assert.equal(await page.textContent('#verdict'), 'Nothing is taught yet.');
});

test('a finger draws on a phone, where nothing overflows', async (t) => {
  const page = await site.open(t, PAGE, { ...PHONE, colorScheme: 'dark' });
  await setHoldDelay(page, Infinity);
  const touch = await touchscreen(page);
  await touch('touchStart', STAR[0][0]);
  for (const point of STAR[0].slice(1)) await touch('touchMove', point);
  await touch('touchEnd');
  assert.equal(await verdict(page), 'star');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
});

test('gestures are taught, renamed and deleted with undo, and kept across reloads', async (t) => {
  const page = await site.open(t, PAGE);
  await teach(page, '<b>x</b>', BOLT);
  await page.reload();
  await draw(page, BOLT);
  assert.equal(await verdict(page), '<b>x</b>');
  assert.equal(await page.locator('b').count(), 0);

  await page.fill('#library input', '__proto__');
  await page.press('#library input', 'Enter');
  assert.equal(await verdict(page), '__proto__');
  await page.click('#library li > button');
  assert.deepEqual(await names(page), []);
  await page.click('#undo-edit');
  assert.deepEqual(await names(page), ['__proto__']);
  await page.click('#library .example');
  assert.deepEqual(await names(page), []);
  await page.click('#undo-edit');
  await page.click('#undo-edit');
  await page.reload();
  assert.deepEqual(await names(page), ['<b>x</b>']);
});

test('teaching a lookalike is pointed out, and a second tab follows', async (t) => {
  const page = await site.open(t, PAGE);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await teach(other, 'mine', STAR);
  assert.match(await other.textContent('#confusions'), /“mine” and “star”/);
  await page.waitForSelector('#library input');
  assert.deepEqual(await names(page), ['mine']);
});

test('an export imports again, and a broken file changes nothing', async (t) => {
  const page = await site.open(t, PAGE);
  await teach(page, '=1+1 ⚡', BOLT);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#export')]);
  const exported = readFileSync(await download.path(), 'utf8');

  const fresh = await site.open(t, PAGE);
  await importFile(fresh, exported.slice(0, -9));
  await fresh.waitForSelector('#library-status:has-text("Nothing was imported. mine.json: line 1")');
  assert.deepEqual(await names(fresh), []);
  await importFile(fresh, exported);
  await draw(fresh, BOLT);
  assert.equal(await verdict(fresh), '=1+1 ⚡');
});

test('the copied snippet is a page that knows the same gestures', async (t) => {
  const page = await site.open(t, PAGE, { permissions: ['clipboard-read', 'clipboard-write'] });
  const label = '</script><!-- "⚡';
  await teach(page, label, BOLT);
  await page.click('#copy');
  await page.waitForSelector('#library-status:has-text("Copied")');
  const own = await site.open(t, site.serve(await page.evaluate(() => navigator.clipboard.readText())));
  for (const [strokes, expected] of [
    [BOLT, label],
    [STAR, 'star'],
  ]) {
    await own.evaluate(() => document.querySelector('gesture-pad').setAttribute('pause', 0));
    await draw(own, strokes);
    await own.waitForFunction((text) => document.querySelector('output').textContent === text, expected);
  }
});

test('storage of format version 1 opens whole', async (t) => {
  const page = await site.open(t, PAGE);
  const stored = readFileSync(new URL('../fixtures/demo-storage-v1.json', import.meta.url), 'utf8');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, stored]);
  await page.reload();
  assert.deepEqual([await names(page), await page.inputValue('#starter')], [['bolt'], 'digits']);
});

test('storage that cannot be opened is reported, and never written over', async (t) => {
  const page = await site.open(t, PAGE);
  await page.evaluate((key) => localStorage.setItem(key, '{"version": 2}'), KEY);
  await page.reload();
  assert.match(await page.textContent('#storage-warning'), /format version is 2/);
  await teach(page, 'bolt', BOLT);
  assert.ok((await page.evaluate(() => Object.values(localStorage))).includes('{"version": 2}'));
});

test('a full storage says so, and loses nothing', async (t) => {
  const page = await site.open(t, PAGE);
  await teach(page, 'kept', STAR);
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await teach(page, 'bolt', BOLT);
  assert.match(await page.textContent('#storage-warning'), /storage is full/);
  assert.deepEqual([await names(page), await verdict(page)], [['kept', 'bolt'], 'bolt']);
  await page.reload();
  assert.deepEqual(await names(page), ['kept']);
});

test('a blocked storage says so, and the page still works', async (t) => {
  const beforeLoad = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  const page = await site.open(t, PAGE, { beforeLoad });
  await teach(page, 'bolt', BOLT);
  assert.match(await page.textContent('#storage-warning'), /blocks storage/);
  assert.equal(await verdict(page), 'bolt');
});
