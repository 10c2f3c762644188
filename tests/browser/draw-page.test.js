import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { Recognizer } from 'sumpaths';
import { stroke } from '../node/support.js';
import {
  areInView,
  chooseFile,
  downloaded,
  draw,
  drawAndHold,
  drawByTouch,
  inkOn,
  PHONE,
  pixelsOf,
  setHoldDelay,
  SLOW_PHONE,
  startSite,
} from './support.js';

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

const importFile = (page, text) => chooseFile(page, '#import', 'mine.json', text);
const strokesOf = (page) => page.locator('#pad').evaluate((pad) => pad.strokes);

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

test('matches follow the pen', async (t) => {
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
});

test('a rest shows a snap, moving on takes it back, lifting keeps it, and Undo brings back the line', async (t) => {
  const page = await site.open(t, PAGE);
  await drawAndHold(page, stroke('60,62 57,200'));
  await page.waitForSelector('#verdict:has-text("lineLift to keep it")');
  await drawAndHold(page, stroke('170,212 280,204 284,65 70,58'), { isDown: true });
  await page.waitForSelector('#verdict:has-text("rectangleLift to keep it")');
  const held = await inkOn(page);
  await page.mouse.up();
  const corners = (await strokesOf(page)).flat();
  assert.deepEqual(
    [0, 1].map((axis) => new Set(corners.map((corner) => corner[axis])).size),
    [2, 2],
  );
  for (const ink of [held, await inkOn(page)])
    assert.ok(corners.every(([x, y]) => ink.at(x, y)) && !ink.at(170, 215));
  assert.match(await page.textContent('#teach-status'), /Snapped to “rectangle”/);

  await page.click('#pad-undo');
  assert.ok((await inkOn(page)).at(170, 215));
  assert.equal(await page.textContent('#teach-status'), '');
});

test('ink outlasts a pause and a reload, and Undo takes back an example or Clear', async (t) => {
  const page = await site.open(t, PAGE, { reducedMotion: 'reduce' });
  await page.clock.install();
  await draw(page, [stroke('40,150 300,150')]);
  await page.clock.runFor(60_000);
  await page.reload();
  await draw(page, [stroke('240,100 300,150 240,200')]);
  assert.equal(await verdict(page), 'arrow right');
  const arrow = await strokesOf(page);
  for (const buttons of [['#play', '#play'], ['#pad-clear']]) {
    for (const button of buttons) await page.click(button);
    assert.notDeepEqual(await strokesOf(page), arrow);
    await page.keyboard.press('Control+z');
    assert.deepEqual(await strokesOf(page), arrow);
  }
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
  await page.locator('#theta input').press('End');
  // Against some templates one path is the best.
  const hasTies = async () => /\d paths tie for best/.test(await page.textContent('#theta output'));
  for (const match of await page.locator('#matches button').all())
    if (!(await hasTies())) await match.click();
  assert.ok(await hasTies());
  assert.match(await page.getAttribute('.map polyline', 'points'), /^0,0 .* 24,24$/);
  await page.locator('#theta input').press('Home');
  assert.equal(await page.locator('.map polyline').count(), 0);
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

test('on a slow phone the verdict is beside the ink, the pad stays still, and a double tap deletes one', async (t) => {
  const page = await site.open(t, PAGE, { ...SLOW_PHONE, colorScheme: 'dark' });
  const before = await page.locator('#pad').boundingBox();
  await drawByTouch(page, STAR);
  assert.equal(await verdict(page), 'star');
  assert.ok(await areInView(page, '#pad', '#verdict', '#pad-clear'));
  assert.deepEqual(await page.locator('#pad').boundingBox(), before);
  await page.locator('#theta').evaluate((slider) => slider.scrollIntoView({ block: 'end' }));
  const [map, slider] = [
    await page.locator('.map').boundingBox(),
    await page.locator('#theta input').boundingBox(),
  ];
  assert.ok(map.y >= 0 && slider.y - map.y - map.height < 100);

  const own = [
    ['one', BOLT],
    ['two', STAR],
  ].map(([label, strokes]) => ({ label, strokes }));
  await importFile(page, JSON.stringify(own));
  const button = page.getByRole('button', { name: 'Delete the gesture' }).first();
  await button.scrollIntoViewIfNeeded();
  const { x, y } = await button.boundingBox();
  for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(x + 20, y + 20);
  await page.getByText('Deleted “one”').waitFor();
  assert.deepEqual(await names(page), ['two']);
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
  assert.equal(await verdict(page), '__proto__');
  assert.match(await page.evaluate((key) => localStorage.getItem(key), KEY), /__proto__/);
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

test('a taught gesture takes the place of a starter like it, is not taught twice, and a second tab follows', async (t) => {
  const page = await site.open(t, PAGE);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await teach(other, 'mine', STAR);
  assert.match(await other.textContent('#library-remarks'), /Set aside.*“star”/);
  await other.click('#teach button');
  assert.match(await other.textContent('#teach-status'), /already taught this drawing/);
  assert.equal(await other.locator('#library .example').count(), 1);
  await draw(other, [stroke('85,250 150,50 215,250 45,127 255,127 85,250')]);
  assert.equal(await verdict(other), 'mine');
  await page.waitForSelector('#library input');
  assert.deepEqual(await names(page), ['mine']);
});

test('an export is the recogniser on the page, imports once only, and a broken file changes nothing', async (t) => {
  const page = await site.open(t, PAGE);
  await teach(page, '=1+1 ⚡', BOLT);
  const exported = await downloaded(page, '#export');
  const reopened = Recognizer.fromJSON(exported);
  assert.deepEqual(
    [BOLT, STAR].map((strokes) => reopened.recognize(strokes).label),
    ['=1+1 ⚡', 'star'],
  );

  const fresh = await site.open(t, PAGE);
  await importFile(fresh, exported.slice(0, -9));
  await fresh.waitForSelector('#library-status:has-text("Nothing was imported. mine.json: line 1")');
  assert.deepEqual(await names(fresh), []);
  for (const outcome of ['Imported 1 example.', 'Imported 0 examples. Skipped']) {
    await importFile(fresh, exported);
    await fresh.getByText(outcome).waitFor();
  }
  await draw(fresh, BOLT);
  assert.equal(await verdict(fresh), '=1+1 ⚡');
});

test('the copied snippet is a page that knows the same gestures', async (t) => {
  const page = await site.open(t, PAGE, { permissions: ['clipboard-read', 'clipboard-write'] });
  const label = '</script><!-- "⚡';
  await teach(page, label, BOLT);
  await page.click('#copy');
  await page.waitForSelector('#library-status:has-text("Copied")');
  const own = await site.open(
    t,
    site.serve(await page.evaluate(() => navigator.clipboard.readText())),
    PHONE,
  );
  assert.equal(await own.evaluate(() => innerWidth), PHONE.viewport.width);
  for (const [strokes, expected] of [
    [BOLT, label],
    [STAR, 'star'],
  ]) {
    await own.evaluate(() => document.querySelector('gesture-pad').setAttribute('pause', 0));
    await drawByTouch(own, strokes);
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
