import assert from 'node:assert/strict';
import test from 'node:test';
import { arc } from '../support/ink/geometry.ts';
import { moved, scribbleOver, written } from '../support/ink/writing.ts';
import {
  areInView,
  chooseFile,
  drawAndHold,
  inkOn,
  PHONE,
  SLOW_PHONE,
  startSite,
  writeOn,
} from './support.js';

const site = await startSite({ withDemo: true });
const PAGE = '/demo/notes.html';
const SECOND_LINE = written('the garden\nparty').slice(written('the garden').length);

async function textOf(page) {
  await page.waitForSelector('#text[aria-busy=false]', { state: 'attached' });
  return (await page.locator('#text p').allTextContents()).map((line) => line.trim()).join('\n');
}

test('on a slow phone the text appears beside the ink, and a search marks the ink', async (t) => {
  const page = await site.open(t, PAGE, SLOW_PHONE);
  await writeOn(page, '#sheet', written('the garden\nparty'));
  assert.equal(await textOf(page), 'the garden\nparty');
  assert.ok(await areInView(page, '#window', '#text', '#search'));
  const before = await page.locator('#window').screenshot();
  await page.locator('#search').pressSequentially('GARD');
  await textOf(page);
  assert.deepEqual(
    [await page.textContent('#found'), await page.locator('#text mark').allTextContents()],
    ['1 hit', ['garden']],
  );
  assert.notDeepEqual(await page.locator('#window').screenshot(), before);
  await page.fill('#search', 'Москва');
  await page.getByText('Search for a few words').waitFor();
  assert.equal(await textOf(page), 'the garden\nparty');
});

test('a picked word outlasts more writing and a reload, a scribble erases, and the text can be copied', async (t) => {
  const page = await site.open(t, PAGE, { ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] });
  await writeOn(page, '#sheet', written('the garden'));
  await page.getByRole('button', { name: 'garden', exact: true }).tap();
  const other = page.locator('#alternatives button').nth(1);
  const picked = `the ${await other.textContent()}`;
  await other.tap();
  await writeOn(page, '#sheet', SECOND_LINE);
  await page.reload();
  assert.equal(await textOf(page), `${picked}\nparty`);

  const painted = (await inkOn(page, '#window')).count;
  await writeOn(page, '#sheet', [scribbleOver(SECOND_LINE)]);
  await page.getByText('Erased.').waitFor();
  assert.equal(await textOf(page), picked);
  assert.ok((await inkOn(page, '#window')).count < 0.8 * painted);
  await page.tap('#undo');
  assert.equal(await textOf(page), `${picked}\nparty`);
  await page.tap('#copy');
  await page.getByText('Copied.').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${picked}\nparty`);
});

test("holding snaps a shape, and Undo brings back the person's own line", async (t) => {
  const page = await site.open(t, PAGE);
  const wobbly = arc([200, 150], 90, 0, 360).map(([x, y], index) => [x + 4 * Math.sin(index / 2), y]);
  const ink = () => page.$eval('#sheet', (pad) => JSON.stringify(pad.strokes));
  await drawAndHold(page, wobbly);
  await page.getByText('Lift to keep').waitFor();
  await page.mouse.up();
  await page.getByText('Snapped to').waitFor();
  const snapped = await ink();
  await page.click('#undo');
  assert.ok(![snapped, '[]'].includes(await ink()));
});

test('an ink file is added below the notes, and a bad one changes nothing', async (t) => {
  const page = await site.open(t, PAGE);
  const file = (text) => JSON.stringify([{ label: '', strokes: moved(written(text), 5000, 0) }]);
  for (const text of ['the garden', 'party time']) {
    await chooseFile(page, '#open', `${text}.json`, file(text));
    await page.getByText(`from “${text}.json”`).waitFor();
  }
  await chooseFile(page, '#open', '<b>.txt', 'no ink here');
  await page.getByText('“<b>.txt” was not opened').waitFor();
  assert.equal(await textOf(page), 'the garden\nparty time');
});

test('storage of version 1 opens, and a later version is never lost', async (t) => {
  const page = await site.open(t, PAGE, PHONE);
  const strokes = moved(written('42'), 40, 100);
  const stored = { version: 1, strokes, picks: [{ strokes: [...strokes.keys()], text: '<i>' }] };
  const reloadWith = async (value) => {
    await page.evaluate((text) => localStorage.setItem('sumpaths.notes', text), JSON.stringify(value));
    await page.reload();
  };
  await reloadWith(stored);
  assert.equal(await textOf(page), '<i>');
  await reloadWith({ ...stored, version: 2 });
  await writeOn(page, '#sheet', written('7'));
  await page.reload();
  const kept = await page.evaluate(() => Object.values(localStorage));
  assert.ok(kept.includes(JSON.stringify({ ...stored, version: 2 })));
});
