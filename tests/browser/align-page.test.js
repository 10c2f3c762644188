import assert from 'node:assert/strict';
import test from 'node:test';
import { pixelsOf, startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('two strings show their alignment, table and samples, and come back from the URL', async (t) => {
  const page = await site.open(t, '/demo/align.html');
  assert.equal(await page.textContent('#alignment'), 'kitten-\n ||| | \nsitting');
  assert.equal(await page.locator('.scores .on-path').last().textContent(), '3←');

  await page.getByLabel('First').fill('<b>😀</b>');
  await page.getByLabel('Second').fill('b😀');
  await page.getByLabel('Measure').selectOption('common');
  const [broad, samples] = [await pixelsOf(page, '.map canvas'), await page.textContent('#samples')];
  await page.click('#resample');
  assert.notEqual(await page.textContent('#samples'), samples);
  await page.locator('#theta input').press('End');
  assert.notEqual(await pixelsOf(page, '.map canvas'), broad);

  await page.waitForURL(/theta=/);
  await page.reload();
  assert.equal(await page.textContent('#best'), 'A longest common subsequence is “b😀”, of length 2.');
  assert.match(await page.textContent('#theta output'), /θ = ∞ · similarity 2.00/);
});

test('the common subsequence that is named is the one that is drawn', async (t) => {
  const page = await site.open(t, '/demo/align.html#measure=common');
  for (const [a, b] of [
    ['ab', 'ba'],
    ['ABCBDAB', 'BDCABA'],
    ['GATTACA', 'TACGATA'],
  ]) {
    await page.getByLabel('First').fill(a);
    await page.getByLabel('Second').fill(b);
    const [top, bars] = (await page.textContent('#alignment')).split('\n');
    const drawn = [...top].filter((_, column) => bars[column] === '|').join('');
    assert.match(await page.textContent('#best'), new RegExp(`“${drawn}”`));
  }
});

test('too long a string is kept and refused, with no stale result, and Undo takes it back', async (t) => {
  const page = await site.open(t, '/demo/align.html');
  await page.getByLabel('First').focus();
  await page.keyboard.insertText('x'.repeat(400));
  assert.match(await page.textContent('#error'), /first string has 406 characters. Shorten it to 400/);
  assert.equal(await page.isVisible('#best'), false);
  await page.click('#undo');
  assert.deepEqual([await page.isVisible('#best'), await page.isVisible('#error')], [true, false]);
});

test("the loop's edges thicken as θ falls, until the sum diverges", async (t) => {
  const page = await site.open(t, '/demo/align.html');
  const backEdge = async (power) => {
    await page.locator('#graph-theta input').fill(power);
    return Number(await page.locator('.edge').nth(2).getAttribute('stroke-width'));
  };
  assert.ok((await backEdge('-0.4')) > 4 * (await backEdge('1')));
  await backEdge('-1');
  assert.match(await page.textContent('#graph-theta output'), /diverges/);
});
