import assert from 'node:assert/strict';
import { join } from 'node:path';
import test, { after } from 'node:test';
import axe from 'axe-core';
import puppeteer from 'puppeteer-core';
import { createServer } from 'vite';
import { ensureFirefox } from '../../scripts/toolchain/firefox.ts';
import { root } from '../../scripts/toolchain/shell.ts';
import { ENTRIES } from '../support/entries.ts';
import { MENU, PAGES } from '../../www/layout.ts';
import { REFERENCE_FOLDER } from '../../www/reference.ts';
import { PHONE, startSite } from './support.js';

// As `npm run site` lays it out, under a sub-path. The development server writes the reference, by the same script.
const site = await startSite({ withDemo: true, folders: { '/demo/reference/': REFERENCE_FOLDER } });

const server = await createServer({
  root: join(root, 'www'),
  logLevel: 'error',
  server: { host: '127.0.0.1', port: 0 },
});
await server.listen();
after(() => server.close());

for (const [path, name] of Object.entries(PAGES)) {
  test(`${name} fits a phone, works by keyboard, and has no serious fault of accessibility`, async (t) => {
    for (const options of [{}, { ...PHONE, colorScheme: 'dark' }]) {
      const page = await site.open(t, `/demo/${path}`, options);
      await page.waitForFunction(() => !document.querySelector('#stop:enabled'));
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
      assert.deepEqual(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= screen.width));
      for (let press = 0; press <= Object.keys(MENU).length; press++) await page.keyboard.press('Tab');
      assert.equal(await page.locator('main :focus').count(), 1);
    }
  });
}

test('the menu leads to a reference of every entry and export, and that leads back', async (t) => {
  const page = await site.open(t, `${server.resolvedUrls.local[0]}words.html`);
  await page.getByRole('link', { name: 'Reference' }).click();
  await page.waitForSelector('.col-content', { timeout: 180_000 });

  const home = `${site.origin}/demo/`;
  await page.goto(`${home}align.html`);
  await page.getByRole('link', { name: 'Reference' }).click();
  await page.waitForSelector('.col-content');
  for (const entry of ENTRIES) {
    await page.goto(`${home}reference/index.html`);
    await page.locator('.col-content').getByRole('link', { name: entry, exact: true }).click();
    await page.waitForURL(/modules/);
    const listed = await page.locator('.tsd-member-summary-name').allInnerTexts();
    const names = listed.map((text) => text.trim().split(/\s/)[0]);
    assert.deepEqual(
      Object.keys(await import(entry)).filter((name) => !names.includes(name)),
      [],
    );
  }
  await page.goto(`${home}reference/functions/sumpaths.levenshtein.html`);
  assert.match(
    await page.locator('.col-content').innerText(),
    /least cost of editing.*import { levenshtein } from 'sumpaths';.*kitten/s,
  );
  await page.goto(`${home}reference/classes/sumpaths_pad.GesturePad.html`);
  assert.match(await page.locator('.col-content').innerText(), /import { digits } from 'sumpaths.templates'/);
  await page.getByRole('link', { name: 'Demo' }).click();
  await page.waitForSelector('gesture-pad');
});

const firefox = ensureFirefox();

test(
  'in Firefox, a drawing is recognised and θ moves its heatmap',
  { skip: !firefox && 'no Firefox: set FIREFOX_PATH' },
  async (t) => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: firefox,
      defaultViewport: { width: 1280, height: 800 },
    });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${site.origin}/demo/index.html`);
    const { x, y } = await (await page.waitForSelector('gesture-pad')).boundingBox();
    await page.$eval('gesture-pad', (pad) => pad.setAttribute('hold-delay', Infinity));
    await page.mouse.move(x + 150, y + 40);
    await page.mouse.down();
    for (const [across, down] of [
      [50, 220],
      [250, 220],
      [150, 40],
    ])
      await page.mouse.move(x + across, y + down, { steps: 8 });
    await page.mouse.up();
    await page.waitForFunction(() => /triangle/.test(document.querySelector('#verdict').textContent));
    const pixels = () => page.$eval('.map canvas', (canvas) => canvas.toDataURL());
    const before = await pixels();
    await page.focus('#theta input');
    await page.keyboard.press('Home');
    assert.notEqual(await pixels(), before);
  },
);
