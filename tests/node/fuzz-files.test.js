// Damaged files, for every parser and decoder. Each gives a sound result or a clear error.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import fc from 'fast-check';
import { EditModel, Recognizer } from 'sumpaths';
import { readGestures, readSequences, readTable, streamGestures } from 'sumpaths/io';
import { collected } from './files.js';
import { damagedCopies, damagedTexts, fuzz, oddValues, outcomeOf } from './fuzzing.js';

const RUNS = 500;
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

// prettier-ignore
const SCRAPS = {
  text: ['', ' ', '\t', '\n', '\r', '\0', '\uFEFF', '\ud800', 'é', '"', ',', '-', '0', '1.', 'a', 'A', '#', '9e999', '__proto__'],
  json: ['[', ']', '{', '}', ':', '\\', 'null', '[]', '{}', '//', '/*', '*/', '"a":', '1,'],
  xml: ['<', '>', '/', '&', '=', ':', "'", '*', '?', '<a>', '&amp;', '<!--', '<![CDATA[', '<traceGroup>', '<traceView traceDataRef="#g"/>'],
  table: [';', '|', ':', '""', '(', ')', '---', 'label', 'seq', 'text', 'Total', 'ACGT', '# ', 'sep=;\n', ',000', '\na,b'],
  records: ['>', '@', '+', '[', ']', '=', 'a=', '[a=', ' 1', '//', '\n>a', '\n+\n', 'LOCUS  a', 'ORIGIN\n', '%\n', '<a>'],
};
const damaged = (texts, kind) => damagedTexts(texts, [...SCRAPS.text, ...SCRAPS[kind]]);

/** The reader's result, if it has one. A `ReadError` must name a line that the file has. */
async function resultOf(read, text) {
  const { result, error } = await outcomeOf(() => read(text));
  if (error?.name === 'ReadError')
    assert.ok(error.line >= 1 && error.line <= text.split(/\r\n?|\n/).length, error.message);
  return result;
}

function assertDrawings(gestures = []) {
  for (const { label, strokes } of gestures) {
    assert.ok(
      typeof label === 'string' && strokes.length > 0 && strokes.every((stroke) => stroke.length > 0),
    );
    assert.ok(strokes.flat().every((point) => point.length === 2 && point.every(Number.isFinite)));
  }
}

const inChunks = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );

const DRAWINGS = {
  'JSON drawings': [
    'json',
    fixture('recognizer-v1.json'),
    '{"word":"cat","drawing":[[[1,2],[3,4]]]}\n{"label":"v","strokes":[[0,0],[1,1]]}\n',
    '// note\n[{"label":1,"strokes":[{"points":[{"x":0,"y":0},{"x":9,"y":0}]},\n{"compositeOperation":"destination-out","points":[{"x":4,"y":1}]},]}]',
  ],
  '$-family XML': [
    'xml',
    '<?xml version="1.0"?>\n<Gesture Name="v01" Number="1"><Point X="1,5" Y="2"/></Gesture>',
    '<All><Gesture Name="t~2">\n<Stroke><Point X="1" Y="2"/><Point X="3" Y="4"/></Stroke></Gesture></All>',
  ],
  InkML: ['xml', fixture('contexts.inkml'), `<ink><trace>1 2, '3 '4, "1"1, * *, !#A 0</trace></ink>`],
};

for (const [name, [kind, ...texts]] of Object.entries(DRAWINGS)) {
  test(`${name}: a stream gives what the whole file does`, async (t) => {
    texts.forEach((text) => readGestures(text));
    await fuzz(
      t,
      RUNS,
      fc.tuple(damaged(texts, kind), fc.integer({ min: 1, max: 99 })),
      async ([text, size]) => {
        const whole = await resultOf(readGestures, text);
        assertDrawings(whole);
        const chunks = inChunks(text, Math.max(size, text.length >> 6));
        assert.deepEqual(await resultOf(() => collected(streamGestures(chunks)), text), whole);
      },
    );
  });
}

const SEQUENCES = {
  'tables of sequences': [
    'table',
    'label,text\na,"b,""c"""\nd,e\n',
    'My samples;\n# note\nProbe;Folge\na;ACGTAC\nb;GGCATT\nb;GGCATA\nTotal;3',
    '| id | seq |\n|---|---|\n| 1 | 01234 |\n| 2 | 76543 |',
    'a\tMKVLAAG\tredo\nb\tVLSPADK\n',
    'DNA\nACGT\nGGCC',
  ],
  'FASTA, FASTQ and GenBank': [
    'records',
    'Title\n>a family=b c [x=y] n="z"\nAC\n1 gtac\n>c\nT',
    '@a\nAC\nGT\n+\n@I\nII\n@b\nA\n+\nI',
    'LOCUS  a 4 bp\nDEFINITION b\n c\nORIGIN\n 1 acgt\n//',
  ],
  'JSON sequences': [
    'json',
    '{"label":1,"text":"b"}\n{"seq":"c"}',
    '{"data":[\n{"class":"a","seq":"b"},"c"]}',
  ],
};

const columns = fc.constantFrom(0, 1, 5, 'label', 'seq', 'id', '__proto__');
const someOptions = fc.record(
  {
    format: fc.constantFrom('fasta', 'fastq', 'genbank', 'csv', 'tsv', 'json', 'lines'),
    sequence: columns,
    label: fc.option(columns),
    header: fc.constantFrom(true, false, 1),
    delimiter: fc.constantFrom(...',; \t]\\^'),
  },
  { requiredKeys: [] },
);
const options = fc.oneof({ weight: 3, arbitrary: fc.constant({}) }, someOptions);

for (const [name, [kind, ...texts]] of Object.entries(SEQUENCES)) {
  test(`${name}: every record is whole`, async (t) => {
    texts.forEach((text) => readSequences(text));
    await fuzz(t, RUNS, fc.tuple(damaged(texts, kind), options), async ([text, chosen]) => {
      for (const { sequence, label, fields } of (await resultOf(() => readSequences(text, chosen), text)) ??
        [])
        assert.ok(
          [sequence, label ?? '', ...Object.values(fields)].every((value) => typeof value === 'string'),
        );
    });
  });
}

test('substitution tables: every table is square', async (t) => {
  const texts = ['# note\n  A B\nA 1 -2\nB 3 4\n', 'Title;;\nx;A;B\nA;1,5;-2\nB;3;4', '0,1\n5,6\n7,8'];
  texts.forEach((text) => readTable(text));
  await fuzz(t, RUNS, damaged(texts, 'table'), async (text) => {
    const { symbols = [], values = [] } = (await resultOf(readTable, text)) ?? {};
    assert.deepEqual(
      values.map((row) => row.filter(Number.isFinite).length),
      symbols.map(() => new Set(symbols).size),
    );
  });
});

test('encodings: any text comes back from any chunks, and any bytes are read or refused', async (t) => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const inputs = fc.tuple(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(...encodings),
    fc.integer({ min: 1, max: 9 }),
    fc.uint8Array(),
    fc.nat(),
    oddValues,
  );
  await fuzz(t, RUNS, inputs, async ([label, encode, size, noise, place, odd]) => {
    const gesture = { label, strokes: [[[0, 0]]] };
    const bytes = encode(`${JSON.stringify(gesture)}\r\n`.repeat(2));
    assert.deepEqual(await collected(streamGestures(inChunks(bytes, size))), [gesture, gesture]);
    const noisy = Buffer.concat([bytes.subarray(0, place % bytes.length), noise]);
    for (const read of [
      readGestures,
      readSequences,
      readTable,
      (source) => collected(streamGestures(source)),
    ])
      for (const contents of [noise, noisy, odd]) await outcomeOf(() => read(contents));
  });
});

for (const [Saved, file, use] of [
  [
    Recognizer,
    'recognizer-v1.json',
    (recognizer) =>
      recognizer.recognize([
        [0, 0],
        [1, 2],
      ]),
  ],
  [EditModel, 'edit-model-v1.json', (model) => model.logProbability('a', 'aa')],
]) {
  test(`${file}: what opens can be used`, async (t) => {
    const text = fixture(file);
    await fuzz(t, RUNS, fc.oneof(damaged([text], 'json'), damagedCopies(JSON.parse(text))), async (saved) => {
      const { result: opened } = await outcomeOf(() => Saved.fromJSON(saved));
      if (opened) assert.equal((await outcomeOf(() => use(opened))).error, undefined);
      opened?.free();
    });
  });
}
