import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import test from 'node:test';
import { readGestures, streamGestures } from 'sumpaths/io';
import { collected } from './files.js';

const LINE = '{"word":"cat 🐈","drawing":[[[1,2],[3,4]]]}\n';
const CAT = readGestures(LINE)[0];

test('a stream may be a Blob, a web or Node stream, an iterable, or the contents themselves', async () => {
  const text = LINE.repeat(3000);
  const bytes = Buffer.from(text);
  const withoutIterator = { getReader: () => new Blob([text]).stream().getReader() };
  const inUtf16 = Buffer.from(text, 'utf16le');
  const splitInAPair = [inUtf16.subarray(0, 28), inUtf16.subarray(28)];
  for (const source of [
    new Blob([text]),
    new Response(text).body,
    withoutIterator,
    Readable.from([bytes]),
    splitInAPair,
    text,
    bytes,
    Uint8Array.from(bytes).buffer,
  ])
    assert.deepEqual(await collected(streamGestures(source)), Array(3000).fill(CAT));
  await assert.rejects(collected(streamGestures(5)), /^TypeError: source must be a stream or a Blob, not 5/);
  await assert.rejects(
    collected(streamGestures([5])),
    /^TypeError: each chunk of source must be a string or bytes/,
  );
});

test('an endless stream is closed by a limit, by leaving the loop, and by a broken line', async () => {
  let cancelled = 0;
  const endless = (text) =>
    new ReadableStream({ pull: (controller) => controller.enqueue(text), cancel: () => void cancelled++ });
  assert.deepEqual(await collected(streamGestures(endless(LINE), { limit: 2 })), [CAT, CAT]);
  for await (const gesture of streamGestures(endless(LINE))) {
    assert.deepEqual(gesture, CAT);
    break;
  }
  await assert.rejects(
    collected(streamGestures(endless(`${LINE}\n{"word"\n`))),
    /^ReadError: line 3: not valid JSON/,
  );
  assert.equal(cancelled, 3);
});

test("a stream's own failure comes through, after the drawings before it", async () => {
  async function* failing() {
    yield LINE;
    throw new Error('the disk is gone');
  }
  const gestures = streamGestures(failing());
  assert.deepEqual((await gestures.next()).value, CAT);
  await assert.rejects(gestures.next(), /the disk is gone/);
});

test('a limit leaves the rest of JSON Lines unread', () => {
  assert.deepEqual(readGestures(`${LINE}${LINE}broken`, { limit: 2 }), [CAT, CAT]);
  assert.deepEqual(readGestures(LINE, { limit: 0 }), []);
  assert.throws(() => readGestures(LINE, { limit: 1.5 }), /^RangeError: limit must be a whole number/);
});

test('a file several times the size of the heap is streamed, or read up to a limit', () => {
  const script = `
    import { readGestures, streamGestures } from 'sumpaths/io';
    const line = JSON.stringify({ word: 'cat', note: 'x'.repeat(2000), drawing: [[[1, 2], [3, 4]]] }) + '\\n';
    const bytes = Buffer.alloc(line.length * 50_000, line);
    let count = 0;
    for await (const gesture of streamGestures(bytes)) count += gesture.strokes.length;
    console.log([count, readGestures(bytes, { limit: 300 }).length].join());`;
  const options = { cwd: new URL('../..', import.meta.url), encoding: 'utf8' };
  const output = execFileSync(
    process.execPath,
    ['--max-old-space-size=24', '--input-type=module', '--eval', script],
    options,
  );
  assert.equal(output, '50000,300\n');
});

test('comments above XML are skipped, wherever the chunks end', async () => {
  const text = '# exported <today>\n<Gesture Name="v"><Point X="1" Y="2"/></Gesture>';
  const expected = [{ label: 'v', strokes: [[[1, 2]]] }];
  assert.deepEqual(readGestures(text), expected);
  assert.deepEqual(await collected(streamGestures([...text])), expected);
  assert.throws(() => readGestures(text.replace('Name', 'Title')), { line: 2 });
});
