import assert from 'node:assert/strict';
import test from 'node:test';
import { readGestures } from 'sumpaths/io';
import { assertUnreadable } from './files.js';

const read = (body) => readGestures(`<ink xmlns="http://www.w3.org/2003/InkML">\n${body}\n</ink>`);

/** Gestures as "label: x y, x y | x y". */
const brief = (body) =>
  read(body).map(({ label, strokes }) => {
    const written = strokes.map((stroke) =>
      stroke.map((point) => point.map((value) => +value.toFixed(9)).join(' ')).join(', '),
    );
    return (label && `${label}: `) + written.join(' | ');
  });

const format = (x = '', y = '', more = '') =>
  `<traceFormat><channel name="X" ${x}/><channel name="Y" ${y}/>${more}</traceFormat>`;
const SWAPPED = '<traceFormat xml:id="yx"><channel name="Y"/><channel name="X"/></traceFormat>';
const affine = (matrix, binds = '') => `<mapping type="affine">${binds}<affine>${matrix}</affine></mapping>`;
const transformed = (mapping, more = '') =>
  `<context><canvasTransform>${mapping}</canvasTransform>${more}</context>`;
const group = (label, body, name = 'traceGroup') =>
  `<${name}><annotation type="truth">${label}</annotation>${body}</${name}>`;
const view = (id, bounds = '') => `<traceView traceDataRef="#${id}" ${bounds}/>`;
const TRACE = '<trace>1 2, 3 4</trace>';

function source([x, xUnits], [y, yUnits], channel = '') {
  const resolution = (name, value, units) =>
    `<channelProperty channel="${name}" name="resolution" value="${value}" units="${units}"/>`;
  const properties = resolution('X', x, xUnits) + resolution('Y', y, yUnits);
  return `<context><inkSource>${format(channel, channel)}<channelProperties>${properties}</channelProperties></inkSource></context>`;
}

const CASES = {
  'differences of both orders, and no ink with the pen up': [
    `<trace>10 20, '1'2, "1"0, 0-1, * *, !0 !#A</trace><trace type="penUp">1 1</trace>`,
    '10 20, 11 22, 13 24, 15 25, 17 25, 0 10',
  ],
  'axes that run backward': [format('orientation="-ve"', 'orientation="-ve"') + TRACE, '-1 -2, -3 -4'],
  'axes in different units': [format('units="mm"', 'units="cm"') + TRACE, '1 20, 3 40'],
  'resolutions as steps to a unit': [
    source([100, '1/cm'], [20, '1/mm'], 'type="integer" units="cm"') + TRACE,
    '1 1, 3 2',
  ],
  'resolutions as the length of a step': [source([0.1, 'mm'], [0.2, 'mm']) + TRACE, '1 4, 3 8'],
  'measures, which a resolution does not scale': [
    source([1, '1/mm'], [4, '1/mm'], 'type="decimal" units="mm"') + TRACE,
    '1 2, 3 4',
  ],
  'two devices on one scale': [
    source([1, '1/mm'], [1, '1/mm']) + TRACE + source([2, '1/mm'], [2, '1/mm']) + TRACE,
    '1 2, 3 4 | 0.5 1, 1.5 2',
  ],
  'an affine transform': [transformed(affine('0 -1 10, 1 0 0,')) + TRACE, '8 1, 6 3'],
  'a transform over all the channels': [
    transformed(affine('2 0 0 0, 0 3 0 1, 0 0 1 0'), format('', '', '<channel name="F"/>')) +
      '<trace>1 2 9</trace>',
    '2 7',
  ],
  'a product of mappings with bound channels': [
    transformed(
      `<mapping type="product"><mapping type="identity"/>${affine('-1 5', '<bind source="Y"/><bind target="Y"/>')}</mapping>`,
    ) + TRACE,
    '1 3, 3 1',
  ],
  'a transform and a mapping by reference': [
    `<definitions>${affine('1 0 0, 0 -1 0').replace('type', 'xml:id="m" type')}<canvasTransform xml:id="t"><mapping mappingRef="#m"/></canvasTransform></definitions><context canvasTransformRef="#t"/>${TRACE}`,
    '1 -2, 3 -4',
  ],
  'a backward axis, turned once by a transform or beside one': [
    transformed(affine('1 0 0, 0 -1 0'), format('', 'orientation="-ve"')) +
      TRACE +
      transformed(affine('2 0 0, 0 2 0')) +
      TRACE,
    '1 -2, 3 -4 | 2 -4, 6 -8',
  ],
  'a context that holds until the next, which inherits from it': [
    `${TRACE}<context>${SWAPPED}</context>${TRACE}<context/>${TRACE}<context contextRef="#DefaultContext"/>${TRACE}`,
    '1 2, 3 4 | 2 1, 4 3 | 2 1, 4 3 | 1 2, 3 4',
  ],
  'the context of a trace over that of its group, and none from definitions alone': [
    `<definitions>${SWAPPED}<context xml:id="a" traceFormatRef="#yx"/><context xml:id="b" contextRef="#a"/></definitions>
     <traceGroup contextRef="#b"><traceGroup>${TRACE}</traceGroup><trace contextRef="#DefaultContext">5 6</trace></traceGroup>${TRACE}`,
    '2 1, 4 3 | 5 6 | 1 2, 3 4',
  ],
  'a format that nothing refers to, when the points need it': [
    '<definitions><traceFormat><channel name="T"/><channel name="X"/><channel name="Y"/></traceFormat></definitions><trace>9 1 2</trace>',
    '1 2',
  ],
  "another vocabulary's context and trace": [
    `<annotationXML><context contextRef="#no"/><trace>x</trace></annotationXML>${TRACE}`,
    '1 2, 3 4',
  ],
  'the tip switch': [
    `${format('', '', '<intermittentChannels><channel name="S" type="boolean"/></intermittentChannels>')}<trace>0 0 T, 1 1, 2 2 F, 3 3 ?, 4 4 T</trace>`,
    '0 0, 1 1 | 4 4',
  ],
  'continued traces with another between them': [
    `<trace xml:id="a" continuation="begin">0 0, '1 '1</trace>${TRACE}<trace xml:id="b" continuation="middle" priorRef="#a">5 5</trace><trace continuation="end" priorRef="#b">'1 '2</trace>`,
    '0 0, 1 1, 5 5, 6 7 | 1 2, 3 4',
  ],
  'defined traces only where a view shows them, and other ink once': [
    `<definitions><trace xml:id="a">5 5, 6 6, 7 7</trace>${group('spare', TRACE)}</definitions><trace xml:id="b">8 8</trace>${view('a', 'from="2"')}${view('b')}`,
    '8 8 | 6 6, 7 7',
  ],
  'a view into a group, and a view of that view': [
    `<definitions><traceGroup xml:id="g">${TRACE}<traceGroup><trace>5 5</trace><trace>6 6, 7 7</trace></traceGroup>${TRACE}</traceGroup>
     ${view('g', 'xml:id="v" from="1:2" to="2:2:1"')}</definitions>${group('a', view('v'))}${group('b', view('v', 'from="2:2"'))}`,
    'a: 3 4 | 5 5 | 6 6',
    'b: 6 6',
  ],
  'a defined group with a label, shown by a view': [
    `<definitions>${group('a', TRACE).replace('>', ' xml:id="g">')}</definitions>${view('g')}`,
    'a: 1 2, 3 4',
  ],
  'labelled views': [`<trace id="t">1 2</trace>${group('a', view('t'), 'traceView')}`, 'a: 1 2'],
  'ink outside every labelled group, as a last gesture with no label': [
    `<trace>7 7</trace>${group('a', TRACE)}`,
    'a: 1 2, 3 4',
    '7 7',
  ],
};

for (const [name, [body, ...expected]] of Object.entries(CASES))
  test(`InkML: reads ${name}`, () => assert.deepEqual(brief(body), expected));

test('InkML that cannot be placed is refused with its line and cause', () => {
  assertUnreadable(read, [
    ['<trace>1 2, 3</trace>', /^line 2: point 1 of the trace lacks/],
    ['<trace>1 2, 3 4 5 6</trace>', /^line 2: point 1 of the trace has 4 values for 2 channels/],
    ['<trace>1 2 3 4 5 6</trace>', /a comma may be missing/],
    [group('a', `\n${view('9')}`), /^line 3: no <trace> has the id "#9"/],
    [`<trace id="a">1 1</trace><trace id="a">2 2</trace>${view('a')}`, /two of <trace> have the id/],
    ['<trace contextRef="other.inkml#c">1 2</trace>', /no <context> has the id/],
    [format('orientation="up"') + TRACE, /orientation must be "\+ve" or "-ve", not "up"/],
    [transformed('<mapping type="lookup"/>') + TRACE, /mapping must be affine or the identity, not "lookup"/],
    [transformed(affine('1 0, 0 1')) + TRACE, /needs a row of 3 numbers for X/],
    [transformed(affine('1e308 0 0, 0 1 0')) + TRACE, /point 1 of the trace is not finite/],
    [
      '<definitions><context xml:id="a" contextRef="#a"/></definitions><trace contextRef="#a">1 2</trace>',
      /in a circle/,
    ],
    [view('v', 'xml:id="v"'), /in a circle/],
    [`<definitions>${TRACE}</definitions>`, /^line 1: <ink> has no points/],
  ]);
});

test('views that double each other are refused before they fill the memory', () => {
  const doubled = Array.from(
    { length: 40 },
    (_, level) => `<traceGroup id="${level + 1}">${view(level).repeat(2)}</traceGroup>`,
  );
  const body = `<definitions><trace id="0">1 2</trace>${doubled.join('')}</definitions>${view(40)}`;
  assert.throws(() => read(body), /^RangeError: contents is too large.*InkML points/);
});
