import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { ensureChromium } from '../../scripts/toolchain/chromium.ts';
import { root } from '../../scripts/toolchain/shell.ts';
import { lastChangeIn } from '../../www/reference.ts';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const QUIET = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
  (name) => `--disable-${name}`,
);

export const PHONE = {
  viewport: { width: 390, height: 844 },
  hasTouch: true,
  isMobile: true,
  deviceScaleFactor: 1.5,
};

export const SLOW_PHONE = { ...PHONE, cpuSlowdown: 4 };

/** The folder of the built demo, which all test files share until its sources change. */
async function builtDemo() {
  const folder = join(root, 'build/demo', String(lastChangeIn('www', 'dist/esm')));
  if (existsSync(folder)) return folder;
  const { build } = await import('vite');
  const outDir = `${folder}-${process.pid}`;
  await build({ root: join(root, 'www'), logLevel: 'error', build: { outDir, emptyOutDir: true } });
  // Another test file may have built it meanwhile.
  if (existsSync(folder)) rmSync(outDir, { recursive: true });
  else renameSync(outDir, folder);
  return folder;
}

/**
 * Starts Chromium, and a server with the package under /node_modules/sumpaths and, if asked for, the built
 * demo under /demo. Both stop when the file's tests end.
 */
export async function startSite({ withDemo = false, folders: more } = {}) {
  const demo = withDemo ? { '/demo/': await builtDemo() } : {};
  const pages = new Map([['/favicon.ico', { body: '' }]]);
  const folders = { ...more, ...demo, '/node_modules/sumpaths/dist/': join(root, 'dist') };

  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    try {
      const prefix = Object.keys(folders).find((start) => pathname.startsWith(start));
      const { body, headers } = pages.get(pathname) ?? {
        body: readFileSync(join(folders[prefix], pathname.slice(prefix.length))),
      };
      response
        .writeHead(200, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain', ...headers })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: QUIET });
  after(async () => {
    await browser.close();
    server.close();
  });

  return {
    origin,

    /** Serves some text, and returns its path. */
    serve(body, { extension = '.html', headers } = {}) {
      const path = `/page${pages.size}${extension}`;
      pages.set(path, { body, headers });
      return path;
    },

    /** Opens a page with storage of its own. An error in its console, or a request to another site, fails the test. */
    async open(test, path, { beforeLoad, allowErrors, cpuSlowdown, ...options } = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
      const errors = [];
      context.on('weberror', (error) => errors.push(error.error().message));
      context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      context.on(
        'request',
        (request) =>
          /^(blob:|data:|http:..127.0.0.1:)/.test(request.url()) ||
          errors.push(`a request for ${request.url()}`),
      );
      test.after(async () => {
        await context.close();
        if (errors.length > 0 && !allowErrors) throw new Error(`The page logged: ${errors.join('; ')}`);
      });
      if (beforeLoad) await context.addInitScript(beforeLoad);
      const page = await context.newPage();
      await page.goto(new URL(path, origin).href);
      if (cpuSlowdown) {
        const session = await context.newCDPSession(page);
        await session.send('Emulation.setCPUThrottlingRate', { rate: cpuSlowdown });
      }
      return page;
    },
  };
}

/** On a busy machine the test's own pen can stall for long enough to count as held. */
export const setHoldDelay = (page, milliseconds, selector = 'gesture-pad') =>
  page.locator(selector).evaluate((pad, delay) => pad.setAttribute('hold-delay', delay), milliseconds);

/** Draws with the mouse, never holding it. Coordinates are from the top left of the element as it is shown. */
export async function draw(page, strokes, selector = 'gesture-pad') {
  await page.locator(selector).scrollIntoViewIfNeeded();
  await setHoldDelay(page, Infinity, selector);
  const box = await page.locator(selector).boundingBox();
  for (const [[x, y], ...rest] of strokes) {
    await page.mouse.move(box.x + x, box.y + y);
    await page.mouse.down();
    for (const [x, y] of rest) await page.mouse.move(box.x + x, box.y + y, { steps: 3 });
    await page.mouse.up();
  }
}

/** Draws one stroke, or goes on with one if the mouse `isDown`, and leaves the mouse held at its last point. */
export async function drawAndHold(page, points, { isDown = false } = {}) {
  const box = await page.locator('gesture-pad').boundingBox();
  for (const [index, [x, y]] of points.entries()) {
    await setHoldDelay(page, index === points.length - 1 ? 50 : Infinity);
    await page.mouse.move(box.x + x, box.y + y);
    if (index === 0 && !isDown) await page.mouse.down();
  }
}

/** A way to send real touches: `touch('touchStart', [x, y], …)` lists every finger that is down. */
export async function touchscreen(page, selector = 'gesture-pad') {
  const session = await page.context().newCDPSession(page);
  const box = await page.locator(selector).boundingBox();
  return (type, ...fingers) => {
    const touchPoints = fingers.map(([x, y], id) => ({ x: box.x + x, y: box.y + y, id }));
    return session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
}

/** Draws with a finger, never holding it. */
export async function drawByTouch(page, strokes, selector = 'gesture-pad') {
  await page.locator(selector).scrollIntoViewIfNeeded();
  await setHoldDelay(page, Infinity, selector);
  const touch = await touchscreen(page, selector);
  for (const [first, ...rest] of strokes) {
    // Sent together, they arrive in order and share frames, as a real finger's do.
    await Promise.all([touch('touchStart', first), ...rest.map((point) => touch('touchMove', point))]);
    await touch('touchEnd');
  }
}

/** Writes with a finger, at a size that suits a phone. It sends few points, as each is a message to the browser. */
export function writeOn(page, selector, strokes, left = 15) {
  const isKept = (_, index, { length }) => length < 8 || index % 2 === 0 || index === length - 1;
  const placed = strokes.map((points) =>
    points.filter(isKept).map(([x, y]) => [left + 0.75 * x, 80 + 0.75 * y]),
  );
  return drawByTouch(page, placed, selector);
}

/** What a screenshot of an element shows: whether a CSS pixel stands out from the background, and how many do. */
export async function inkOn(page, selector = 'gesture-pad') {
  const png = await page.locator(selector).screenshot({ scale: 'css' });
  const { width, marks } = await page.evaluate(async (base64) => {
    const picture = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    );
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const greens = data.filter((_, at) => at % 4 === 1);
    const background = greens.toSorted()[greens.length >> 1];
    return { width, marks: greens.map((green) => Math.abs(green - background) > 50).join('') };
  }, png.toString('base64'));
  return {
    at: (x, y) => marks[Math.round(y) * width + Math.round(x)] === '1',
    count: marks.replaceAll('0', '').length,
  };
}

/** Whether all of these elements are wholly on the screen at once. */
export const areInView = (page, ...selectors) =>
  page.evaluate(
    (all) =>
      all.every((selector) => {
        const { top, bottom, left, right, height } = document.querySelector(selector).getBoundingClientRect();
        return height > 0 && top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
      }),
    selectors,
  );

/** Chooses a file in the picker that a button opens. */
export async function chooseFile(page, button, name, contents, mimeType = 'text/plain') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click(button)]);
  await chooser.setFiles({ name, mimeType, buffer: Buffer.from(contents) });
}

/** The text of the file that a button saves. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFileSync(await download.path(), 'utf8');
}

export const pixelsOf = (page, selector) => page.locator(selector).evaluate((canvas) => canvas.toDataURL());
