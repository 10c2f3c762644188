import assert from 'node:assert/strict';
import test from 'node:test';
import { stroke } from '../node/support.js';
import { draw, PHONE, startSite, touchscreen } from './support.js';

const site = await startSite();
const script = site.serve(
  `import '/node_modules/sumpaths/dist/esm/pad.js';
  window.pad = document.querySelector('gesture-pad');
  window.events = [];
  for (const type of ['strokestart', 'stroke', 'strokecancel', 'gesture']) {
    pad.addEventListener(type, ({ detail }) => events.push(type + ' ' + detail.strokes.length));
  }`,
  { extension: '.js' },
);
const path =
  site.serve(`<meta name="viewport" content="width=device-width"><body style="margin: 0; height: 3000px">
  <gesture-pad pause="Infinity" style="margin: 20px; width: 300px"></gesture-pad><script type="module" src="${script}"></script>`);

const ends = (page) =>
  page.evaluate(() =>
    window.pad.strokes.map((points) => [points[0], points.at(-1)].map((point) => point.map(Math.round))),
  );
const events = (page) => page.evaluate(() => window.events);
const [ACROSS, DOWN] = [stroke('10,50 200,50'), stroke('100,20 100,200')];

/** Whether ink shows at a place on the screen. */
const isInkAt = (page, x, y) =>
  page.evaluate(
    ([x, y]) => {
      const ink = window.pad.shadowRoot.querySelector('path');
      return ink.isPointInStroke(new DOMPoint(x, y).matrixTransform(ink.getScreenCTM().inverse()));
    },
    [x, y],
  );

test('a pause ends a gesture of several strokes, and the next stroke starts another', async (t) => {
  const page = await site.open(t, path);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => window.pad.removeAttribute('pause'));
  for (const line of [ACROSS, DOWN]) {
    await draw(page, [line]);
    await page.clock.runFor(690);
  }
  assert.deepEqual(await events(page), ['strokestart 0', 'stroke 1', 'strokestart 1', 'stroke 2']);
  await page.clock.runFor(20);
  assert.equal((await events(page)).at(-1), 'gesture 2');
  assert.deepEqual(await ends(page), [ACROSS, DOWN]);
  await draw(page, [DOWN]);
  assert.deepEqual(await ends(page), [DOWN]);
});

test('undo takes back a stroke, clear takes back all, and a click is a dot', async (t) => {
  const page = await site.open(t, path);
  await draw(page, [ACROSS, DOWN]);
  await page.evaluate(() => window.pad.undo());
  await draw(page, [[[30, 150]]]);
  assert.deepEqual(await ends(page), [ACROSS, stroke('30,150 30,150')]);
  assert.deepEqual([await isInkAt(page, 51, 170), await isInkAt(page, 120, 150)], [true, false]);
  await page.evaluate(() => window.pad.clear());
  await page.mouse.click(100, 100, { button: 'right' });
  assert.deepEqual(await ends(page), []);
});

test('a finger draws, and does not scroll the page', async (t) => {
  const page = await site.open(t, path, PHONE);
  const touch = await touchscreen(page);
  await touch('touchStart', [100, 280]);
  for (let y = 260; y >= 20; y -= 20) await touch('touchMove', [100, y]);
  await touch('touchEnd');
  await page.waitForFunction(() => window.pad.strokes.length === 1);
  assert.deepEqual(await ends(page), [stroke('100,280 100,20')]);
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('a second finger during a stroke is ignored', async (t) => {
  const page = await site.open(t, path, PHONE);
  const touch = await touchscreen(page);
  await touch('touchStart', [10, 50]);
  await touch('touchStart', [10, 50], [250, 250]);
  await touch('touchMove', [100, 50], [240, 270]);
  await touch('touchMove', [200, 50], [230, 280]);
  await touch('touchEnd');
  await page.waitForFunction(() => window.pad.strokes.length > 0);
  assert.deepEqual(await ends(page), [ACROSS]);
  assert.ok(await page.evaluate(() => window.pad.strokes.flat().every(([, y]) => Math.round(y) === 50)));
});

test('a cancelled stroke is dropped, and the next one works', async (t) => {
  const page = await site.open(t, path, PHONE);
  const touch = await touchscreen(page);
  await touch('touchStart', [10, 10]);
  await touch('touchMove', [90, 90]);
  await touch('touchCancel');
  await touch('touchStart', DOWN[0]);
  await touch('touchMove', DOWN[1]);
  await touch('touchEnd');
  await page.waitForFunction(() => window.pad.strokes.length > 0);
  assert.deepEqual(await ends(page), [DOWN]);
  assert.deepEqual(await events(page), ['strokestart 0', 'strokecancel 0', 'strokestart 0', 'stroke 1']);
});

test('a pen takes over from a palm that landed first', async (t) => {
  const page = await site.open(t, path, PHONE);
  const [touch, session] = [await touchscreen(page), await page.context().newCDPSession(page)];
  const pen = (type, [x, y]) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x: x + 20,
      y: y + 20,
      button: 'left',
      pointerType: 'pen',
    });
  await touch('touchStart', [250, 250]);
  await pen('mousePressed', ACROSS[0]);
  await pen('mouseMoved', ACROSS[1]);
  await pen('mouseReleased', ACROSS[1]);
  await touch('touchEnd');
  assert.deepEqual(await ends(page), [ACROSS]);
});

const BROWSER_QUIRKS = {
  'no coalesced events': () => delete PointerEvent.prototype.getCoalescedEvents,
  'an empty list of them': () => (PointerEvent.prototype.getCoalescedEvents = () => []),
  'ones without a pointer id': () => {
    PointerEvent.prototype.getCoalescedEvents = function () {
      return [{ clientX: this.clientX, clientY: this.clientY }];
    };
  },
};

for (const [quirk, beforeLoad] of Object.entries(BROWSER_QUIRKS)) {
  test(`draws in a browser with ${quirk}`, async (t) => {
    const page = await site.open(t, path, { beforeLoad });
    await draw(page, [stroke('10,50 100,140 200,50')]);
    assert.equal(await page.evaluate(() => Math.max(...window.pad.strokes[0].map(([, y]) => y))), 140);
  });
}

test('ink lands under the pointer when the pad is scaled, and is kept when it is resized', async (t) => {
  const page = await site.open(t, path, { deviceScaleFactor: 1.5 });
  await page.evaluate(() =>
    Object.assign(window.pad.style, { transform: 'scale(2, 0.5)', transformOrigin: '0 0' }),
  );
  await draw(page, [stroke('100,50 400,50')]);
  assert.deepEqual([await isInkAt(page, 410, 70), await isInkAt(page, 410, 80)], [true, false]);
  await page.evaluate(() =>
    Object.assign(window.pad.style, { transform: 'none', width: '500px', height: '150px' }),
  );
  assert.deepEqual(await ends(page), [stroke('50,100 200,100')]);
  assert.ok(await isInkAt(page, 200, 120));
});

test("a content policy without 'wasm-unsafe-eval' gives an error that names it", async (t) => {
  const attempt = site.serve(
    `import { chainCode } from '/node_modules/sumpaths/dist/esm/gesture.js';
    try { window.outcome = chainCode([[0, 0], [1, 0]], { length: 2 }).join(''); } catch (error) { window.outcome = error.message; }`,
    { extension: '.js' },
  );
  const outcomeUnder = async (policy) => {
    const headers = { 'content-security-policy': policy };
    const page = await site.open(
      t,
      site.serve(`<script type="module" src="${attempt}"></script>`, { headers }),
      { allowErrors: true },
    );
    return page.evaluate(() => window.outcome);
  };
  assert.match(await outcomeUnder("default-src 'self'"), /^sumpaths could not start.*'wasm-unsafe-eval'/);
  assert.equal(await outcomeUnder("default-src 'self' 'wasm-unsafe-eval'"), '00');
});
