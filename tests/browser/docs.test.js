import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { stroke } from '../node/support.js';
import { draw, drawAndHold, startSite } from './support.js';

const site = await startSite();

/** Opens the `html` block of a page of the docs that has the pad. */
function openExample(t, path) {
  const blocks = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8').matchAll(
    /```html\n(.*?)```/gs,
  );
  const [, example] = [...blocks].find(([block]) => block.includes('<gesture-pad>'));
  return site.open(
    t,
    site.serve(example.replace(/'sumpaths\/(\w+)'/g, "'/node_modules/sumpaths/dist/esm/$1.js'")),
  );
}

test("the README's page recognises a drawn digit, and not a slipped tap", async (t) => {
  const page = await openExample(t, 'README.md');
  for (const [points, label] of [
    ['20,10 90,10 45,120', '7'],
    ['50,50 50,52', 'null'],
  ]) {
    const logged = page.waitForEvent('console');
    await draw(page, [stroke(points)]);
    assert.equal((await logged).text(), label);
  }
});

test('the whiteboard takes back a snap at a corner, and keeps an exact rectangle on lifting', async (t) => {
  const page = await openExample(t, 'docs/gestures.md');
  const shape = page.locator('body > div > svg path');
  await drawAndHold(page, stroke('60,62 57,200'));
  await shape.waitFor({ state: 'attached' });
  await drawAndHold(page, stroke('280,204 284,65 70,58'), { isDown: true });
  const path = await shape.getAttribute('d');
  await page.mouse.up();
  assert.equal(new Set(path.split(/[ML,]/).slice(1)).size, 4, path);
  assert.deepEqual(await page.locator('gesture-pad').evaluate((pad) => pad.strokes), []);
});
