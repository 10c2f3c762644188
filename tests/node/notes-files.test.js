import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Recognizer } from 'sumpaths/gesture';
import { readGestures, streamGestures } from 'sumpaths/io';
import { TextReader } from 'sumpaths/text';

const written = (strokes) =>
  strokes.map((stroke) => stroke.map((point) => point.map(Math.round).join(' ')).join(', ')).join(' | ');
const read = (file) => readGestures(file).map(({ label, strokes }) => [label, written(strokes)]);
const taught = (strokes) =>
  written(new Recognizer().addAll([{ label: 'it', strokes }]).templates()[0].strokes);

const pairs = (text) => text.split(', ').map((point) => point.split(' ').map(Number));
const element = (type, x, y, points, more) => ({
  type,
  x,
  y,
  angle: 0,
  ...(points && { points: pairs(points) }),
  ...more,
});
const SCENE = [
  element('rectangle', 0, 0),
  element('freedraw', 100, 50, '0 0, 0 40'),
  element('freedraw', 0, 0, '0 0, 9 9', { isDeleted: true }),
  element('line', 130, 50, '0 0, 20 0, 20 10', { angle: Math.PI / 2 }),
  element('freedraw', 90, 70, '0 0, 90 0', { opacity: 30, strokeWidth: 4 }),
];
const SCENE_INK = '100 50, 100 90 | 145 45, 145 65, 135 65';

test("Excalidraw's elements are placed and turned, in a file, on the clipboard or as strokes", () => {
  for (const file of [
    { type: 'excalidraw', elements: SCENE },
    { type: 'excalidraw/clipboard', elements: SCENE },
    SCENE,
  ])
    assert.deepEqual(read(JSON.stringify(file, null, 2)), [['', SCENE_INK]]);
  assert.equal(taught(SCENE), SCENE_INK);
  assert.deepEqual(new TextReader().read(SCENE.slice(0, 3), { singleLine: true }).words[0].strokes, [1]);
  assert.throws(
    () => read(JSON.stringify({ type: 'excalidraw', elements: SCENE.slice(0, 1) })),
    /nothing drawn freehand/,
  );
  assert.throws(
    () => taught([element('freedraw', NaN, 0, '0 0, 1 1')]),
    /^RangeError.*element's x must be finite/,
  );
});

const stroke = (tool, width, points) =>
  `<stroke tool="${tool}" color="#000000ff" width="${width}">${points}</stroke>`;
const xournal = (...pages) =>
  `<?xml version="1.0"?>\n<xournal>${pages.map((layers) => `\n<page>${layers.map((layer) => `<layer>${layer}</layer>`).join('')}</page>`).join('')}</xournal>`;

test('Xournal++ gives each page that has ink, less its highlights and what was whited out', async () => {
  const file = gzipSync(
    xournal(
      [
        stroke('pen', '1.4 0.9', '0 0 100 0') + stroke('highlighter', 8, '0 5 90 5'),
        stroke('eraser', 20, '50 -9 50 9') + stroke('pen', 1, '50 0\n50 3'),
      ],
      ['<text x="1" y="1">typed</text>'],
      [stroke('pen', 1, '1 2 3 4')],
    ),
  );
  const expected = [
    ['page 1', '0 0, 40 0 | 60 0, 100 0 | 50 0, 50 3'],
    ['page 3', '1 2, 3 4'],
  ];
  assert.deepEqual(read(file), expected);
  const streamed = [];
  for await (const { label, strokes } of streamGestures([...file].map((byte) => Uint8Array.of(byte))))
    streamed.push([label, written(strokes)]);
  assert.deepEqual(streamed, expected);
  assert.throws(() => read(xournal([stroke('pen', 1, '1 2 3')])), /line 3: the stroke has an x without a y/);
  assert.throws(
    () => read(xournal([stroke('pen', 1, '1 nan')])),
    /line 3: a coordinate must be a finite number/,
  );
});

test('unpacking stops at the limit on size', () => {
  const bomb = Buffer.concat(Array(4000).fill(gzipSync(' '.repeat(2 ** 22))));
  assert.throws(
    () => readGestures(bomb),
    /^RangeError: contents is too large: 2\d{8} or more bytes in the unpacked file/,
  );
});

test('a highlighter is no ink in InkML, however a trace gets its brush', () => {
  const definitions = `<definitions><brush xml:id="pen"/><brush xml:id="yellow" brushRef="#marker"/>
    <brush xml:id="marker"><brushProperty name="rasterOp" value="maskPen"/></brush>
    <context xml:id="marking" brushRef="#marker"/></definitions>`;
  const [ink, mark] = ['1 2, 3 4', '0 9, 9 9'];
  for (const body of [
    `<trace brushRef="#absent">${ink}</trace><trace brushRef="#yellow">${mark}</trace>`,
    `<traceGroup brushRef="#marker"><trace>${mark}</trace><trace brushRef="#pen">${ink}</trace></traceGroup>`,
    `<trace contextRef="#marking">${mark}</trace><trace contextRef="#marking" brushRef="#pen">${ink}</trace>`,
    `<context brushRef="#marker"/><trace>${mark}</trace><context brushRef="#pen"/><trace>${ink}</trace>`,
  ])
    assert.deepEqual(read(`<ink>${definitions}${body}</ink>`), [['', ink]], body);
});

test("signature_pad's broad, translucent pen is a highlighter, and a thin one is ink", () => {
  const group = (penColor, width, y) => ({
    penColor,
    minWidth: width,
    maxWidth: width,
    points: [
      { x: 0, y },
      { x: 9, y },
    ],
  });
  const groups = [
    group('rgba(0, 0, 0, 0.5)', 1, 1),
    group('rgba(255, 255, 0, 0.4)', 8, 2),
    group('#ffff0060', 8, 3),
    group('rgb(0, 0, 0)', 8, 4),
  ];
  assert.equal(taught(groups), '0 1, 9 1 | 0 4, 9 4');
});
