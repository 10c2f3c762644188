import assert from 'node:assert/strict';
import test from 'node:test';
import { draw, pixelsOf, startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('a drawn square and a square silhouette are near, and a file that is no image changes nothing', async (t) => {
  const page = await site.open(t, '/demo/shapes.html');
  const edits = async () => Number(/(\d+) edits/.exec(await page.textContent('#verdict'))[1]);
  const before = await pixelsOf(page, '.map canvas');
  await draw(
    page,
    [
      [
        [30, 30],
        [200, 30],
        [200, 200],
        [30, 200],
        [30, 30],
      ],
    ],
    '#first gesture-pad',
  );
  await page.waitForURL(/first=your/);
  const toArrow = await edits();
  assert.notEqual(await pixelsOf(page, '.map canvas'), before);

  const picture = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 100 });
    canvas.getContext('2d').fillRect(2, 2, 96, 96);
    return canvas.toDataURL().split(',')[1];
  });
  await page.setInputFiles('#second input', {
    name: 'square.png',
    mimeType: 'image/png',
    buffer: Buffer.from(picture, 'base64'),
  });
  await page.waitForURL(/second=your/);
  const toSquare = await edits();
  assert.ok(toSquare < toArrow / 2, `${toSquare} against ${toArrow}`);

  await page.setInputFiles('#second input', {
    name: '<i>.png',
    mimeType: 'image/png',
    buffer: Buffer.from('text'),
  });
  await page.getByText('<i>.png is not an image').waitFor();
  assert.equal(await edits(), toSquare);
});
