import assert from 'node:assert/strict';
import test from 'node:test';
import axe from 'axe-core';
import puppeteer from 'puppeteer-core';
import { ensureFirefox } from '../../scripts/toolchain/firefox.ts';
import { PAGES } from '../../www/layout.ts';
import { PHONE, startSite } from './support.js';

const site = await startSite({ withDemo: true });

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
      for (let press = 0; press <= Object.keys(PAGES).length; press++) await page.keyboard.press('Tab');
      assert.equal(await page.locator('main :focus').count(), 1);
    }
  });
}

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
