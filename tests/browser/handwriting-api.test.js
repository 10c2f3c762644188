import assert from 'node:assert/strict';
import test from 'node:test';
import { printed } from '../../www/write/sample-ink.ts';
import { scribbleOver } from '../support/ink/writing.ts';
import { startSite } from './support.js';

const site = await startSite();
const PAGE = site.serve(
  `<script type="module">import '/node_modules/sumpaths/dist/esm/handwriting-api.js';</script>`,
);

/** Chromium has the API on some systems, with no model behind it. */
function removeOwnApi() {
  delete Navigator.prototype.createHandwritingRecognizer;
  delete Navigator.prototype.queryHandwritingRecognizer;
}
const open = (t) => site.open(t, PAGE, { beforeLoad: removeOwnApi });

async function predict([strokes, hints]) {
  const drawing = (await navigator.createHandwritingRecognizer({ languages: ['en'] })).startDrawing(hints);
  for (const points of strokes) {
    const stroke = new window.HandwritingStroke();
    drawing.addStroke(stroke);
    points.forEach(([x, y], t) => stroke.addPoint({ x, y, t }));
  }
  const predictions = drawing.getPrediction();
  drawing.clear();
  return predictions;
}

test('a drawing gives predictions, each with its segmentation', async (t) => {
  const [page, ink] = [await open(t), printed('hi there')];
  const predictions = await page.evaluate(predict, [ink]);
  assert.equal(predictions.length, 3);
  assert.equal(predictions[0].text, 'hi there');
  assert.deepEqual(predictions[0].segmentationResult[0], {
    grapheme: 'h',
    beginIndex: 0,
    endIndex: 1,
    drawingSegments: [{ strokeIndex: 0, beginPointIndex: 0, endPointIndex: ink[0].length }],
  });
  for (const { text, segmentationResult } of predictions) {
    assert.deepEqual(
      segmentationResult.map(({ beginIndex, endIndex }) => text.slice(beginIndex, endIndex)),
      [...text],
    );
    assert.deepEqual(
      segmentationResult.map(({ grapheme }) => grapheme),
      [...text],
    );
  }
  assert.deepEqual(await page.evaluate(predict, [[]]), []);
});

test('hints set the number of alternatives, and whether words are preferred', async (t) => {
  const page = await open(t);
  const read = async (hints) =>
    (await page.evaluate(predict, [printed('tbe'), hints])).map(({ text }) => text);
  assert.deepEqual(await read({ recognitionType: 'per-character', alternatives: 1 }), ['tbe']);
  assert.deepEqual(await read({ alternatives: 1, inputType: 'touch', textContext: 'Say ', unknown: 1 }), [
    'the',
  ]);
  const [{ text }] = await page.evaluate(predict, [printed('SO'), { recognitionType: 'number' }]);
  assert.equal(text, '50');
});

test('textContext gives a leading space, and a scribble gives no prediction', async (t) => {
  const page = await open(t);
  const [{ text, segmentationResult }] = await page.evaluate(predict, [
    printed('there'),
    { textContext: 'Over' },
  ]);
  assert.deepEqual(
    [text, segmentationResult[1].grapheme, segmentationResult[1].beginIndex],
    [' there', 't', 1],
  );
  assert.deepEqual(await page.evaluate(predict, [[scribbleOver(printed('there'))]]), []);
});

test('its objects show no fields, and a plain navigator is given the methods itself', async (t) => {
  const page = await site.open(t, PAGE, {
    beforeLoad: () => Object.defineProperty(window, 'navigator', { value: {} }),
  });
  const found = await page.evaluate(async () => {
    const recognizer = await navigator.createHandwritingRecognizer({ languages: ['en'] });
    const objects = [recognizer, recognizer.startDrawing(), new window.HandwritingStroke()];
    return [objects.flatMap(Reflect.ownKeys), 'createHandwritingRecognizer' in {}];
  });
  assert.deepEqual(found, [[], false]);
});

test('only English is offered', async (t) => {
  const answers = await (
    await open(t)
  ).evaluate(() =>
    Promise.all(
      [['en'], ['en-GB', 'EN-Latn-US'], ['en', 'zh-CN'], ['en-Brai'], ['not a tag'], [], undefined].map(
        (languages) =>
          Promise.all([
            navigator.queryHandwritingRecognizer({ languages }).then(
              (result) => result && result.textSegmentation,
              ({ name }) => name,
            ),
            navigator.createHandwritingRecognizer({ languages }).then(
              (made) => made instanceof window.HandwritingRecognizer,
              ({ name }) => name,
            ),
          ]),
      ),
    ),
  );
  assert.deepEqual(answers, [
    ...Array(2).fill([true, true]),
    ...Array(4).fill([null, 'NotSupportedError']),
    ['TypeError', 'TypeError'],
  ]);
});

test('points are copied, strokes are shared, and misuse throws what the specification says', async (t) => {
  const found = await (
    await open(t)
  ).evaluate(async () => {
    const recognizer = await navigator.createHandwritingRecognizer({ languages: ['en'] });
    const [drawing, stroke, point] = [
      recognizer.startDrawing(),
      new window.HandwritingStroke(),
      { x: 1, y: 2 },
    ];
    stroke.addPoint(point);
    point.x = stroke.getPoints()[0].y = 9;
    [stroke, new window.HandwritingStroke(), stroke].forEach((each) => drawing.addStroke(each));
    const isShared = drawing.getStrokes()[2] === stroke;
    drawing.removeStroke(stroke);
    recognizer.finish();
    recognizer.finish();
    const misuses = [
      () => stroke.addPoint({ x: 1 }),
      () => stroke.addPoint({ x: 1, y: 1, t: NaN }),
      () => stroke.addPoint({ x: 1n, y: 1 }),
      () => recognizer.startDrawing({ alternatives: 1n }),
      () => drawing.addStroke([]),
      () => new window.HandwritingDrawing(),
      () => recognizer.startDrawing(),
      () => drawing.getPrediction(),
    ];
    const errors = await Promise.all(
      misuses.map((misuse) =>
        Promise.resolve()
          .then(misuse)
          .catch(({ name }) => name),
      ),
    );
    return { points: stroke.getPoints(), isShared, left: drawing.getStrokes().length, errors };
  });
  const errors = [...Array(6).fill('TypeError'), ...Array(2).fill('InvalidStateError')];
  assert.deepEqual(found, { points: [{ x: 1, y: 2 }], isShared: true, left: 1, errors });
});

test("a browser's own API is left alone", async (t) => {
  const page = await site.open(t, PAGE, {
    beforeLoad: () => (Navigator.prototype.createHandwritingRecognizer = () => 'own'),
  });
  assert.equal(await page.evaluate(() => navigator.createHandwritingRecognizer()), 'own');
});
