import assert from 'node:assert/strict';
import test from 'node:test';
import { stroke } from '../node/support.js';
import { draw, drawByTouch, inkOn, PHONE, SLOW_PHONE, startSite, touchscreen } from './support.js';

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

/** A page whose time stands still until the test moves it. */
async function openPaused(t, options) {
  const page = await site.open(t, path, options);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  return page;
}

/** A pointer of a kind, in the pad's coordinates. Each call returns once the pad has had the event. */
async function pointerOf(page, pointerType) {
  const session = await page.context().newCDPSession(page);
  let at;
  const send = (mouseType, touchType, [x, y]) => {
    at = [x, y];
    const place = { x: x + 20, y: y + 20 };
    return pointerType === 'touch'
      ? session.send('Input.dispatchTouchEvent', {
          type: touchType,
          touchPoints: touchType === 'touchEnd' ? [] : [place],
        })
      : session.send('Input.dispatchMouseEvent', { type: mouseType, ...place, button: 'left', pointerType });
  };
  return {
    down: (point) => send('mousePressed', 'touchStart', point),
    move: (point) => send('mouseMoved', 'touchMove', point),
    up: () => send('mouseReleased', 'touchEnd', at),
  };
}

/** Starts to keep the strokes of each event of a type, and returns a way to get them. */
async function record(page, type) {
  await page.evaluate((type) => {
    window[`${type}s`] = [];
    window.pad.addEventListener(type, ({ detail }) => window[`${type}s`].push(detail.strokes));
  }, type);
  return () => page.evaluate((type) => window[`${type}s`], type);
}

const strokesOf = (page) => page.evaluate(() => window.pad.strokes);

test('a pause ends a gesture of several strokes, and the next stroke starts another', async (t) => {
  const page = await openPaused(t);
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
  const ink = await inkOn(page);
  assert.deepEqual([ink.at(30, 150), ink.at(100, 130)], [true, false]);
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
  const [touch, pen] = [await touchscreen(page), await pointerOf(page, 'pen')];
  await touch('touchStart', [250, 250]);
  await pen.down(ACROSS[0]);
  await pen.move(ACROSS[1]);
  await pen.up();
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
  const ink = await inkOn(page);
  assert.deepEqual([ink.at(390, 50), ink.at(390, 60)], [true, false]);
  await page.evaluate(() =>
    Object.assign(window.pad.style, { transform: 'none', width: '500px', height: '150px' }),
  );
  assert.deepEqual(await ends(page), [stroke('50,100 200,100')]);
  assert.ok((await inkOn(page)).at(180, 100));
});

for (const [pointerType, slip, dash] of [
  ['mouse', 3, 6],
  ['pen', 3, 6],
  ['touch', 9, 20],
]) {
  const device = pointerType === 'touch' ? PHONE : {};

  test(`${pointerType}: a tap that slips ${slip} px is one point, and a dash of ${dash} px is not`, async (t) => {
    const page = await site.open(t, path, device);
    const pointer = await pointerOf(page, pointerType);
    const thereAndBack = stroke(`150,50 ${150 + dash},50 150,50`);
    const lines = [stroke(`50,50 51,51 ${50 + slip},50`), stroke(`100,50 100,${50 + dash}`), thereAndBack];
    for (const [first, ...rest] of lines) {
      await pointer.down(first);
      for (const point of rest) await pointer.move(point);
      await pointer.up();
    }
    assert.deepEqual(await strokesOf(page), [[[50, 50]], lines[1], thereAndBack]);
  });

  test(`${pointerType}: a trembling rest is one hold, and the next rest is another`, async (t) => {
    const page = await openPaused(t, device);
    const [pointer, holds] = [await pointerOf(page, pointerType), await record(page, 'hold')];
    const tremble = async (x, tenthsOfASecond) => {
      for (let step = 0; step < tenthsOfASecond; step++) {
        await pointer.move([x + 3 * Math.cos(2.4 * step), 50 + 3 * Math.sin(2.4 * step)]);
        await page.clock.runFor(100);
      }
      return (await holds()).length;
    };
    await pointer.down([10, 50]);
    for (let x = 30; x < 150; x += 20) assert.equal(await tremble(x, 2), 0);
    assert.deepEqual([await tremble(150, 4), await tremble(150, 2), await tremble(154, 12)], [0, 1, 1]);
    assert.equal(await tremble(250, 6), 2);
    await pointer.move([250, 150]);
    await pointer.up();
    await page.clock.runFor(1000);
    assert.equal((await holds()).length, 2);
  });
}

test('a tap is judged on the screen, so fine work on a magnified pad is kept', async (t) => {
  const page = await site.open(t, path);
  await page.evaluate(() => Object.assign(window.pad.style, { scale: '4', transformOrigin: '0 0' }));
  await page.mouse.move(60, 60);
  await page.mouse.down();
  await page.mouse.move(68, 60);
  await page.mouse.up();
  assert.deepEqual(await strokesOf(page), [stroke('10,10 12,10')]);
});

test('draw fires once in a frame with new ink, and carries the unfinished stroke', async (t) => {
  const page = await openPaused(t);
  await draw(page, [[[30, 150]]]);
  const [pen, draws] = [await pointerOf(page, 'pen'), await record(page, 'draw')];
  const line = stroke('10,50 40,50 70,50 100,50');
  await pen.down(line[0]);
  for (const point of line.slice(1, 3)) await pen.move(point);
  await page.clock.runFor(100);
  await pen.move(line[3]);
  await page.clock.runFor(100);
  await pen.move([200, 50]);
  await pen.up();
  await page.clock.runFor(100);
  assert.deepEqual(await draws(), [
    [[[30, 150]], line.slice(0, 3)],
    [[[30, 150]], line],
  ]);
});

test('hold carries the drawing so far, after a delay that can be set or turned off', async (t) => {
  const page = await openPaused(t);
  const [pen, holds] = [await pointerOf(page, 'pen'), await record(page, 'hold')];
  const restAfter = async ([from, to], holdDelay, milliseconds) => {
    await page.evaluate((delay) => (window.pad.holdDelay = delay), holdDelay);
    await pen.down(from);
    await pen.move(to);
    await page.clock.runFor(milliseconds);
    await pen.up();
  };
  await restAfter(ACROSS, Infinity, 5000);
  await restAfter(ACROSS, 900, 890);
  await restAfter(DOWN, 200, 210);
  assert.deepEqual(await holds(), [[ACROSS, ACROSS, DOWN]]);
  await assert.rejects(
    page.evaluate(() => (window.pad.holdDelay = -1)),
    /holdDelay must be from 0 to Infinity, not -1/,
  );
});

for (const [action, replacement] of [
  ['replaced', [DOWN]],
  ['cleared', []],
]) {
  test(`ink ${action} during a hold stays so when the pen moves on and lifts`, async (t) => {
    const page = await openPaused(t);
    await page.evaluate((strokes) => {
      const { pad } = window;
      pad.pause = 300;
      pad.addEventListener('hold', () => (strokes.length > 0 ? (pad.strokes = strokes) : pad.clear()));
    }, replacement);
    const pen = await pointerOf(page, 'pen');
    await pen.down(ACROSS[0]);
    await pen.move(ACROSS[1]);
    await page.clock.runFor(600);
    const draws = await record(page, 'draw');
    await pen.move([250, 250]);
    await page.clock.runFor(600);
    await pen.up();
    await page.clock.runFor(600);
    assert.deepEqual([await strokesOf(page), await draws()], [replacement, []]);
    assert.deepEqual(await events(page), ['strokestart 0', `strokecancel ${replacement.length}`]);
    assert.equal(await page.locator('gesture-pad path').last().getAttribute('d'), null);
    await draw(page, [ACROSS]);
    assert.deepEqual(await ends(page), [ACROSS]);
  });
}

/** Sets properties on a plain element, and only then defines it. */
const upgradeWith = (page, properties) =>
  page.evaluate(
    async ([properties, script]) => {
      Object.assign(document.querySelector('gesture-pad'), properties);
      await import(script);
    },
    [properties, script],
  );
const undefinedPad = site.serve('<body style="margin: 0"><gesture-pad style="margin: 20px"></gesture-pad>');

test('properties set before the upgrade are taken up', async (t) => {
  const page = await site.open(t, undefinedPad);
  await upgradeWith(page, { strokes: [ACROSS], pause: Infinity, holdDelay: 900 });
  assert.ok((await inkOn(page)).at(100, 50));
  const delays = () => ['pause', 'hold-delay'].map((name) => window.pad.getAttribute(name));
  assert.deepEqual(await page.evaluate(delays), ['Infinity', '900']);
  await draw(page, [DOWN]);
  assert.deepEqual(await ends(page), [ACROSS, DOWN]);
});

test('a bad property set before the upgrade is reported, and the pad still draws', async (t) => {
  const page = await site.open(t, undefinedPad, { allowErrors: true });
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await upgradeWith(page, { pause: 'long' });
  await draw(page, [DOWN]);
  assert.deepEqual([await ends(page), errors], [[DOWN], ['pause must be a number, not "long"']]);
});

test('a move in the document leaves the pause running, and a pad out of it waits to be put back', async (t) => {
  const page = await openPaused(t);
  const gestures = await record(page, 'gesture');
  const countAfter = async (change, milliseconds) => {
    await page.evaluate(change);
    await page.clock.runFor(milliseconds);
    return (await gestures()).length;
  };
  const putBack = () => document.body.append(window.pad);
  await page.evaluate(() => (window.pad.pause = 700));
  await draw(page, [ACROSS]);
  await page.clock.runFor(400);
  assert.deepEqual([await countAfter(putBack, 290), await countAfter(putBack, 20)], [0, 1]);
  await draw(page, [DOWN]);
  assert.deepEqual([await countAfter(() => window.pad.remove(), 2000), await countAfter(putBack, 1)], [1, 2]);
});

const TRANSFORMS = [
  { transform: 'rotate(90deg)' },
  { transform: 'scaleX(-1)' },
  { transform: 'rotate(-25deg) skewX(15deg) scale(0.8)' },
  { transform: 'perspective(900px) rotateY(30deg) rotateX(-20deg)' },
  { zoom: '1.5' },
];

for (const selector of ['gesture-pad', 'body']) {
  test(`ink lands under the pointer with any transform of the ${selector}`, async (t) => {
    const page = await site.open(t, path);
    // The browser's own hit test says where on the pad each event fell.
    await page.evaluate(() => {
      Object.assign(document.body.style, { width: '340px', height: '340px' });
      window.addEventListener('pointerup', ({ offsetX, offsetY }) => {
        const zoom = window.pad.currentCSSZoom;
        window.lifted = [offsetX / zoom, offsetY / zoom];
      });
    });
    for (const style of TRANSFORMS) {
      await page.locator(selector).evaluate((element, style) => {
        Object.assign(element.style, { transform: 'none', zoom: '1' }, style);
      }, style);
      await page.mouse.click(130, 230);
      const [[x, y], expected] = await page.evaluate(() => [window.pad.strokes.at(-1)[0], window.lifted]);
      assert.ok(Math.hypot(x - expected[0], y - expected[1]) < 0.1, `${JSON.stringify(style)}: ${x}, ${y}`);
    }
  });
}

test('a stroke ends with the left button, whatever the right one does', async (t) => {
  const page = await site.open(t, path);
  const { mouse } = page;
  await mouse.move(30, 70);
  await mouse.down();
  await mouse.move(120, 70);
  await mouse.down({ button: 'right' });
  await mouse.move(220, 70);
  await mouse.up();
  await mouse.move(220, 250);
  await mouse.up({ button: 'right' });
  assert.deepEqual(await ends(page), [ACROSS]);
  assert.deepEqual(await events(page), ['strokestart 0', 'stroke 1']);
});

test('corners that were set are painted as corners, and the next stroke adds to them', async (t) => {
  const page = await site.open(t, path);
  const rectangle = stroke('40,60 260,60 260,200 40,200 40,60');
  await page.evaluate((strokes) => (window.pad.strokes = strokes), [rectangle]);
  await draw(page, [DOWN]);
  const ink = await inkOn(page);
  assert.deepEqual(
    [...rectangle, [100, 120], [232, 182]].map(([x, y]) => ink.at(x, y)),
    [...Array(6).fill(true), false],
  );
  await page.evaluate(() => window.pad.finish());
  assert.equal((await events(page)).at(-1), 'gesture 2');
});

test('strokes set in a gesture listener, or finished, make way for the next gesture', async (t) => {
  const page = await site.open(t, path);
  await draw(page, [ACROSS]);
  await page.evaluate(() => {
    window.pad.addEventListener('gesture', ({ detail }) => (window.pad.strokes = detail.strokes));
    window.pad.finish();
  });
  await draw(page, [DOWN]);
  assert.deepEqual(await ends(page), [DOWN]);
  await page.evaluate((strokes) => Object.assign(window.pad, { strokes }).finish(), [DOWN]);
  await draw(page, [ACROSS]);
  assert.deepEqual(await ends(page), [ACROSS]);
  assert.equal((await events(page)).filter((event) => event.startsWith('gesture')).length, 1);
});

test('time in which the page is blocked is neither a rest nor a pause', async (t) => {
  const page = await openPaused(t, SLOW_PHONE);
  await page.evaluate(() => (window.pad.pause = 700));
  const [finger, holds] = [await pointerOf(page, 'touch'), await record(page, 'hold')];
  for (const [from, to] of [ACROSS, DOWN]) {
    await finger.down(from);
    // As after a long task: the clock jumps, and what is due fires before the queued input.
    await page.clock.fastForward(3000);
    await finger.move(to);
    await finger.up();
    await page.clock.fastForward(3000);
  }
  assert.deepEqual([await holds(), await ends(page)], [[], [ACROSS, DOWN]]);
});

test('holdend fires when a held pointer moves on, and not when it trembles or lifts', async (t) => {
  const page = await openPaused(t);
  const [pen, holdEnds] = [await pointerOf(page, 'pen'), await record(page, 'holdend')];
  await pen.down(ACROSS[0]);
  for (const point of stroke('200,50 203,52 200,150')) {
    await pen.move(point);
    await page.clock.runFor(600);
  }
  await pen.up();
  assert.deepEqual(await holdEnds(), [[stroke('10,50 200,50 203,52 200,150')]]);
});

for (const type of ['pointerdown', 'pointermove']) {
  test(`a stroke is whole when an ancestor captures its pointer on ${type}`, async (t) => {
    const page = await site.open(t, path);
    await page.evaluate((type) => {
      const { body } = document;
      body.addEventListener(type, ({ pointerId, buttons }) => buttons && body.setPointerCapture(pointerId));
    }, type);
    await draw(page, [ACROSS]);
    assert.deepEqual([await ends(page), await page.evaluate(() => window.pad.isDrawing)], [[ACROSS], false]);
  });
}

test('a palm beside a pen leaves no ink, and a finger draws again later', async (t) => {
  const page = await site.open(t, path, PHONE);
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const pen = (type, x, seconds) =>
    session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: 70,
      button: 'left',
      pointerType: 'pen',
      timestamp: start + seconds,
    });
  const touch = (type, seconds, ...touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + seconds });
  await pen('mousePressed', 30, 0);
  await pen('mouseReleased', 220, 0.3);
  await touch('touchStart', 0.5, { x: 250, y: 250 });
  await touch('touchMove', 4, { x: 220, y: 280 });
  await touch('touchStart', 5, { x: 220, y: 280, id: 0 }, { x: 150, y: 280, id: 1 });
  await touch('touchEnd', 6);
  await touch('touchStart', 7, { x: 250, y: 250, radiusX: 50, radiusY: 40 });
  await touch('touchEnd', 8);
  await touch('touchStart', 9, { x: 50, y: 170 });
  await touch('touchEnd', 9.1);
  assert.deepEqual(await ends(page), [ACROSS, stroke('30,150 30,150')]);
});

test("a finger's comma of 7 px keeps its tail", async (t) => {
  const page = await site.open(t, path, SLOW_PHONE);
  await drawByTouch(page, [stroke('100,100 100,102 99,105 98,107')]);
  assert.deepEqual(await ends(page), [stroke('100,100 98,107')]);
  assert.ok((await inkOn(page)).at(98, 107));
});

test('a stroke paints and copies no more on a full page than on a nearly empty one', async (t) => {
  // The usual page's listeners read every event's strokes, which copies them.
  const page = await site.open(t, undefinedPad);
  await page.evaluate(async () => {
    await import('/node_modules/sumpaths/dist/esm/pad.js');
    window.pad = Object.assign(document.querySelector('gesture-pad'), { pause: Infinity });
  });
  const workAfter = async (count) => {
    await page.evaluate((count) => {
      const wiggle = Array.from({ length: 20 }, (_, step) => [100 + step, 100 + (step % 3)]);
      window.pad.strokes = Array(count).fill(wiggle);
      window.pad.undo();
      window.work = 0;
    }, count);
    await draw(page, [ACROSS]);
    return page.evaluate(() => window.work);
  };
  // Counts the characters of path data that are written, and the coordinates that are copied.
  await page.evaluate(() => {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      if (name === 'd') window.work += value.length;
      setAttribute.call(this, name, value);
    };
    window.Float64Array = class extends Float64Array {
      counted = (window.work += this.length);
    };
  });
  const [few, many] = [await workAfter(5), await workAfter(901)];
  assert.ok(few > 0 && many <= few, `${many} against ${few}`);
});

test('all the ink and its overlay show after the phone is turned, and new ink lands under the finger', async (t) => {
  const page = await site.open(t, path, { ...SLOW_PHONE, viewport: { width: 844, height: 390 } });
  await page.evaluate(() => {
    window.pad.style.width = 'auto';
    window.pad.innerHTML = '<svg slot="overlay" overflow="visible"><circle cx="716" cy="200" r="20" /></svg>';
  });
  await drawByTouch(page, [stroke('32,100 716,100')]);
  await page.setViewportSize(PHONE.viewport);
  // 350 px now show the 684 px of ink, and a margin of 8 px at each end.
  const turned = await inkOn(page);
  assert.deepEqual(
    [5, 344, 349].map((x) => turned.at(x, 50)),
    [true, true, false],
  );
  assert.ok(turned.at(344, 100));
  await drawByTouch(page, [stroke('100,150 100,250')]);
  assert.ok((await inkOn(page)).at(100, 200));
  assert.deepEqual(await ends(page), [stroke('32,100 716,100'), stroke('224,300 224,500')]);
});

test('a button works straight after a flick', async (t) => {
  const page = await site.open(t, path, PHONE);
  await page.evaluate(() => {
    const button = document.body.appendChild(document.createElement('button'));
    button.style = 'width: 200px; height: 60px';
    button.onclick = () => (document.title = 'tapped');
  });
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const flick = [40, 80, 120, 160, 200, 240, 280].map((y, step) => [step ? 'touchMove' : 'touchStart', y]);
  const touches = [...flick, ['touchEnd'], ['touchStart', 370], ['touchEnd']];
  for (const [step, [type, y]] of touches.entries()) {
    const touchPoints = y ? [{ x: 100, y }] : [];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: start + step / 100 });
  }
  await page.waitForFunction(() => document.title === 'tapped');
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
