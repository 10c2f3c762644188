import assert from 'node:assert/strict';
import test from 'node:test';
import { gzipSync } from 'node:zlib';
import { Recognizer } from 'sumpaths';
import { ReadError, readGestures, streamGestures } from 'sumpaths/io';
import { assertReadsHoweverSaved, assertUnreadable, collected } from './files.js';
import { assertThrows, stroke } from './support.js';

const tee = { label: 'T é', strokes: [stroke('0,0 10,0'), stroke('5,0 5,12.5')] };
const dash = { label: 'dash', strokes: [stroke('1,2 -3,4')] };

const points = (list) => list.map(([x, y]) => `<Point X="${x}" Y="${y}" T="7" />`).join('\n');
const quickDraw = ({ label, strokes }) =>
  JSON.stringify({
    word: label,
    drawing: strokes.map((list) => [0, 1, 0].map((axis) => list.map((point) => point[axis]))),
  });
const inkml = (body) => `<ink xmlns="http://www.w3.org/2003/InkML">\n${body}\n</ink>`;

const FILES = {
  'a saved recogniser': [JSON.stringify(new Recognizer().addAll([tee, dash]), null, 1), [tee, dash]],
  'a JSON array': [JSON.stringify([tee, dash], null, 1), [tee, dash]],
  'JSON Lines': [`${JSON.stringify({ ...tee, writer: 3 })}\n${JSON.stringify(dash)}\n`, [tee, dash]],
  'JSON with comments and trailing commas': [
    `// two\n[\n${JSON.stringify(tee)}, /* and */\n${JSON.stringify(dash)}, // last\n]`,
    [tee, dash],
  ],
  'Quick Draw': [[tee, dash].map(quickDraw).join('\n'), [tee, dash]],
  '$1 XML': [
    `<?xml version="1.0" encoding="utf-8"?>\n<Gesture Name="dash01">\n${points(dash.strokes[0])}\n</Gesture>`,
    [dash],
  ],
  '$N XML': [
    `<Gesture Name="T &#233;~12">\n${tee.strokes.map((list) => `<Stroke>${points(list)}</Stroke>`).join('\n')}</Gesture>`,
    [tee],
  ],
  'InkML with one label': [
    inkml('<annotation type="truth">dash</annotation>\n<trace>1 2,\n-3 4</trace>'),
    [dash],
  ],
  'InkML with groups': [
    inkml(`<traceFormat><channel name="T"/><channel name="Y"/><channel name="X"/></traceFormat>
      <annotation type="truth">both</annotation>
      <trace id="0">9 0 0, 9 0 10</trace><trace xml:id="b">9 0 5, 9 12.5 5</trace><trace id="2">9 2 1, 9 4 -3</trace>
      <traceGroup><annotation type="truth">Segmentation</annotation>
        <traceGroup><annotation type="truth">T é</annotation><traceView traceDataRef="0"/><traceView traceDataRef="#b"/></traceGroup>
        <traceGroup><annotation type="truth">dash</annotation><traceView traceDataRef="2"/></traceGroup>
      </traceGroup>`),
    [tee, dash],
  ],
};

/** A byte at a time, so that every character and line end is split. */
function inBytes(contents) {
  const parts = typeof contents === 'string' ? contents : new Uint8Array(contents);
  return Array.from({ length: parts.length }, (_, at) => parts.slice(at, at + 1));
}

for (const [format, [text, expected]] of Object.entries(FILES)) {
  test(`reads ${format}, however it was saved: whole, up to a limit, and as a stream`, async () => {
    await assertReadsHoweverSaved(readGestures, text, expected);
    await assertReadsHoweverSaved((saved) => readGestures(saved, { limit: 1 }), text, expected.slice(0, 1));
    await assertReadsHoweverSaved((saved) => collected(streamGestures(inBytes(saved))), text, expected);
  });

  test(`${format} cut off anywhere is read up to a whole record, or refused with a line`, () => {
    for (let length = 0; length < text.length; length++) {
      try {
        const gestures = readGestures(text.slice(0, length));
        assert.deepEqual(gestures, expected.slice(0, gestures.length));
      } catch (error) {
        assert.ok(error instanceof ReadError && error.line >= 1, error.stack);
      }
    }
  });
}

test('only the number that a logger added is taken off a name', () => {
  const point = '<Point X="1" Y="2"/>';
  const labelOf = (attributes, body = point) =>
    readGestures(`<Gesture ${attributes}>${body}</Gesture>`)[0].label;
  const numbered = [
    ['arrow100', 100],
    ['F1101', 1],
    ['702', 2],
    ['F11', 1],
  ];
  assert.deepEqual(
    numbered.map(([name, number]) => labelOf(`Name="${name}" Number="${number}"`)),
    ['arrow', 'F11', '7', 'F11'],
  );
  const inStrokes = ['Name="F12"', 'Name="F12~03"', 'Name="star03" Subject="2"'];
  assert.deepEqual(
    inStrokes.map((attributes) => labelOf(attributes, `<Stroke>${point}</Stroke>`)),
    ['F12', 'F12', 'star'],
  );
});

test('works as the callback of flatMap, which passes an index too', () => {
  assert.deepEqual([dash, tee].map((gesture) => JSON.stringify(gesture)).flatMap(readGestures), [dash, tee]);
});

test('keeps labels that only look numbered', () => {
  const labelOf = (name) => readGestures(`<Gesture Name="${name}"><Point X="1,5" Y="2"/></Gesture>`)[0].label;
  assert.deepEqual(['7', '42', 'F1', '7~03', '~'].map(labelOf), ['7', '42', 'F1', '7', '~']);
  assert.equal(readGestures('{"label": 7, "strokes": [[0, 0]]}')[0].label, '7');
});

test('a broken file gets its line and cause', () => {
  const good = JSON.stringify(dash);
  const cases = [
    [' \n', /^line 1: the file is empty/],
    ['\nx,y\n1,2', /^line 2: expected JSON or XML/],
    [gzipSync(good).subarray(0, 30), /^line 1: the gzipped file is damaged or cut short/],
    [Buffer.concat([Buffer.from('{"é":\n"'), Buffer.of(0xff)]), /^line 2: the file is not valid UTF-8/],
    [`${good}\n\n${good.slice(0, -3)}\n${good}`, /^line 3: not valid JSON: it is cut off/],
    [`${good.slice(0, -3)}\n${good}`, /^line 1: not valid JSON/],
    [`[\n${good}\n${good}\n]`, /^line 3: not valid JSON: comma expected/],
    [`[\n${good},\n${good.replace('-3', '"x"')}\n]`, /^line 3: stroke 0, point 1: x and y must be finite/],
    [`${good}\n{"strokes": [[0, 0]]}`, /^line 2: label must be a string/],
    [`${good}\n{"label": "a", "strokes": []}`, /^line 2: the gesture has no points/],
    ['{"word": "cat", "drawing": [[[1, 2], [3]]]}', /^line 1: stroke 0 must be an array of x values/],
    ['{"format": "sumpaths-recognizer", "version": 9, "templates": []}', /version 9, newer/],
    ['['.repeat(100_000), /nested too deeply/],
    ['\n<Gesture Name="a">\n<Point X="1" Y="2">\n</Gesture>', /^line 4: not valid XML/],
    ['<Gesture Name="a">\n<Point X="" Y="2"/></Gesture>', /^line 2: X must be a finite number/],
    ['<svg/>', /^line 1: <svg> is not InkML/],
    ['<!DOCTYPE ink [<!ENTITY a "1 2">]><ink><trace>&a;</trace></ink>', /not valid XML: .*entity/i],
    [`${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}`, /nested/],
    ['<!DOCTYPE html>\n<html><br></html>', /^line 1: the file is an HTML page/],
    ['{"error": "not found"}', /^line 1: the JSON is not { label, strokes }.*It has: error/],
    ["[{'label': 'a'}]", /^line 1: not valid JSON: its strings need plain double quotes/],
    [Buffer.from('PK\x03\x04...'), /^line 1: the file is a zip archive/],
  ];
  assertUnreadable(readGestures, cases);
  assertUnreadable((contents) => readGestures(contents, { limit: 9 }), cases);
  assertThrows(() => readGestures(5), TypeError, /^contents must be a string or bytes/);
});
