import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { draw, startSite } from './support.js';

const site = await startSite();

test("the README's page recognises a drawn digit", async (t) => {
  const [, example] = /```html\n(.*?)```/s.exec(
    readFileSync(new URL('../../README.md', import.meta.url), 'utf8'),
  );
  const page = await site.open(
    t,
    site.serve(example.replace(/'sumpaths\/(\w+)'/g, "'/node_modules/sumpaths/dist/esm/$1.js'")),
  );
  const logged = page.waitForEvent('console');
  await draw(page, [
    [
      [20, 10],
      [90, 10],
      [45, 120],
    ],
  ]);
  assert.equal((await logged).text(), '7');
});
