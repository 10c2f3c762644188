import assert from 'node:assert/strict';
import test from 'node:test';
import fc from 'fast-check';
import { readSequences } from 'sumpaths/io';
import { assertReadsHoweverSaved, assertUnreadable, brief } from './files.js';

const RECORDS = ['é:ACGTAC', 'b:GGCATT', 'b:TTACGA'];
const rows = (pattern) => RECORDS.map((record, index) => pattern(...record.split(':'), index + 1)).join('\n');
const apart = (delimiter, after = '') => rows((label, sequence) => label + delimiter + sequence + after);

const TABLES = {
  'quotes, blanks and an id': 'id,Sequence,Label\n1,ACGTAC,é\n2,"GGCATT",b\n3, TTACGA ,b\n,,\n',
  'a stated delimiter and a title': `sep=;\nMy samples, 2026;\n\nlabel;seq\n${apart(';')}`,
  'no header': apart('\t'),
  'no header, under a padded title': `My samples,\n${apart(',')}`,
  'a header in other words': `Probe;Folge\n${apart(';')}`,
  'a header in other words, under a title as wide': `Exported,2026-01-02\nProbe,Folge\n${apart(',')}`,
  'a title that has a usual name': `Topic,enzymes\nlabel,sequence\n${apart(',')}`,
  'many comments': `${'# a note, "unclosed\n'.repeat(40)}label,sequence\n# more\n${apart(',')}\n# end, at last`,
  'a header in a comment': `## v2\n#label\tsequence\n${apart('\t')}`,
  'the numbered header of pandas': `,0,1\n${rows((label, sequence, number) => [number - 1, label, sequence])}`,
  'the row numbers of R': `"label" "seq"\n${rows((label, sequence, number) => `"${number}" "${label}" "${sequence}"`)}`,
  'a column of row numbers called Seq': `Seq,Group,DNA\n${rows((label, sequence, number) => [number, label, sequence])}`,
  'bars and no header': apart('|'),
  Markdown: `| label | sequence |\n|---|:---:|\n${rows((label, sequence) => `| ${label} | ${sequence} |`)}`,
  'a space after each comma': `Group, Oligo\n${apart(', ')}`,
  'aligned blanks': apart('    '),
  colons: apart(': '),
  'a comma after each row': apart(',', ','),
  'remarks on some rows': 'é,ACGTAC,redo\nb,GGCATT\nb,TTACGA',
  'empty, constant and longer columns': `Gruppe,Folge,Notes,Status,Description\n${apart(',', ',,checked,as it came from the lab')}`,
  'units and a total': `label,sequence,length\n,(5'-3'),bp\n${apart(',', ',6')}\nTotal,,18`,
  'two exports joined': 'Run\nlabel,seq\né,ACGTAC\nRun\nLabel,Seq\nb,GGCATT\nb,="TTACGA"',
};

for (const [name, text] of Object.entries(TABLES))
  test(`reads a table with ${name}, however it was saved`, () =>
    assertReadsHoweverSaved(brief, text, RECORDS));

test('a first row is data, whatever it has of its own', () => {
  for (const text of [
    'text,ACGTAC\nimage,GGCATT\nimage,GGCATA',
    'image,ACGTAC\ntext,GGCATT\nclass,GGCATA',
    'line,00000000\nloop,12345671\nloop,23456712',
    'a,acgtac\nb,GGCATT\nc,GGCATA',
    'spam,hi\nspam,win a prize now\nham,see you at ten',
    'cat,kitten\ndog,puppy\ncow,calves',
    'line,01234567\nsum,12\nloop,76543210\nloop,66543210',
    '#1,ACGT\n# 2,GGCC',
  ]) {
    assert.deepEqual(brief(text), text.replaceAll(',', ':').split('\n'));
  }
  assert.deepEqual(brief(',ACGTAC\na,ACGTTC'), ['ACGTAC', 'a:ACGTTC']);
});

test('the sequences need not be the longest column, and are never their own labels', () => {
  assert.deepEqual(brief('serine protease,ACGT\ntyrosine kinase,GGCC'), [
    'serine protease:ACGT',
    'tyrosine kinase:GGCC',
  ]);
  assert.deepEqual(brief('label,code\nlong label,ab\nother label,ba'), ['long label:ab', 'other label:ba']);
  assert.deepEqual(brief('Sequence,Notes,Length\nACGT,redo,4\nGG,,2'), ['ACGT', 'GG']);
  assert.deepEqual(brief('label,x\nACGT,a', { sequence: 'label' }), ['a:ACGT']);
});

test('labels are told from the whole of a file that is sorted by them', () => {
  const text = Array.from(
    { length: 30_000 },
    (_, index) => `checked,${index < 25_000 ? 'a' : 'b'},ACGTAC`,
  ).join('\n');
  assert.equal(readSequences(text).at(-1).label, 'b');
});

test('quoted fields keep what they hold, and every column is kept', () => {
  assert.deepEqual(brief('label,text\n=1+1,"a, ""b""\nc"\nx,'), ['=1+1:a, "b"\nc', 'x:']);
  assert.deepEqual(brief('label\ttext\nx\t"so" he said'), ['x:"so" he said']);
  const [record] = readSequences('__proto__,wrong,right,right\nx,teh,the,y', { sequence: 'right', label: 1 });
  assert.deepEqual(
    [record.sequence, record.label, Object.values(record.fields)],
    ['the', 'teh', ['y', 'x', 'teh', 'the']],
  );
});

test('an ambiguous table is refused with its line and an option, and that option settles it', () => {
  const prose = 'gut,we liked the soup\nschlecht,the bread was stale';
  const cases = [
    [`Urteil,Satz\n${prose}`, /^line 1: .* header: 1 or header: false/, { header: 1 }, 2],
    [`Urteil,Satz\n${prose}`, /^line 1: .* header: 1 or header: false/, { header: false }, 3],
    [
      'a,ACGT\nlabel,seq\nb,GGCC',
      /^line 1: "a, ACGT" may be a title or data. Pass header: 2/,
      { header: 2 },
      1,
    ],
    ['x,unknown\nProbe,Folge\na,ACGTAC\nb,GGCATT\nb,GGCATA', /^line 2: .* header: 2/, { header: 2 }, 3],
    [
      'gut,\nschlecht,the bread was stale',
      /^line 1: "gut" may be a title or data.* header: false/,
      { header: false },
      2,
    ],
    ['label=seq\na=AC', /^line 1: .* its delimiter/, { delimiter: '=' }, 1],
    ['a|bc\nd|ef', /^line 1: .* delimiter: "\|", or format: 'lines'/, { delimiter: '|' }, 2],
    [
      'kinase~MKVLAAG\nglobin~VLSPADK',
      /^line 1: .* its delimiter, or format: 'lines'/,
      { delimiter: '~' },
      2,
    ],
    [
      'p,x,ACGT\np,y,GGCC\nq,x,TTAA\nq,y,CCGG',
      /^line 1: the labels may be in column 0 or 1/,
      { label: 1 },
      4,
    ],
    [
      'greeting,hi\ngreeting,yo\ngreeting,hey',
      /^line 1: the sequences may be in column 0 or 1/,
      { sequence: 1 },
      3,
    ],
    ['a,b,c\nd,e\nf,g,h,i', /fields, where line \d has.* format: 'lines'/, { format: 'lines' }, 3],
    ['1,000\n1,500\n$7,250.50', /delimiter: ",", or format: 'lines'/, { format: 'lines' }, 3],
    ['0,17\n1,22\n0,35', /delimiter: ",", or format: 'lines'/, { delimiter: ',' }, 3],
    ['let a=1;\nlet b=2;', /delimiter: ";", or format: 'lines'/, { format: 'lines' }, 2],
    ['f(a,b)\ng(c,d)', /delimiter: ",", or format: 'lines'/, { format: 'lines' }, 2],
    ['sequence\nseries\nrow', /header: 1 or header: false/, { header: false }, 3],
  ];
  assertUnreadable(
    readSequences,
    cases.map((one) => one.slice(0, 2)),
  );
  for (const [text, , options, count] of cases)
    assert.equal(readSequences(text, options).length, count, text);
});

test('a broken table gets its line and cause', () => {
  assertUnreadable(readSequences, [
    ['label,text\na,"x\ny"\nb,c,d', 'line 4: the row has 3 fields, where line 1 has 2'],
    ['a,ACGT\nb,GGCC\nc,d,TTAA', /^line 3: the row has 3 fields, where line 1 has 2/],
    ['label,text\na,b\nc,"d', 'line 3: a quote is never closed'],
    ['label,text\na,b', 'line 1: there is no column "dna". There are: label, text', { sequence: 'dna' }],
    ['label,seq\na,ACGT\nseq,label\nGGCC,b', /^line 3: a second header differs from that on line 1/],
    ['label,seq\na,0123\nb,1.23457E+15', /^line 3: a spreadsheet has turned a sequence into "1.23457E\+15"/],
    ['id,label,seq\n1,a,ACGT\n2,,', 'line 3: the row has no sequence: "2"'],
    ['a,ACGT\nb,GGCC\nExported by hand,', 'line 3: the row has no sequence: "Exported by hand"'],
    ['a,b\nc,d', /^line 9: the option header names this line/, { header: 9 }],
  ]);
  assert.throws(
    () => readSequences('a', { delimiter: '::' }),
    /^RangeError: delimiter must be one character/,
  );
  assert.throws(() => readSequences('a', { header: 'yes' }), /^TypeError: header must be true, false or/);
  assert.throws(
    () => readSequences('>a', { format: 'fasta', header: 2 }),
    /^TypeError: header and delimiter are for tables/,
  );
});

const textOf = (symbols) => fc.string({ unit: fc.constantFrom(...symbols), minLength: 12, maxLength: 30 });

test('a table of codes is read rightly or refused, whatever its title, header and delimiter', () => {
  const records = fc
    .tuple(
      fc.constantFrom(
        ['kinase', 'globin'],
        ['0', '1'],
        ['text', 'class'],
        ['EI', 'IE'],
        ['heat shock', 'other'],
      ),
      fc.constantFrom('ACGT', 'acgt', 'ACDEFGHIKLMNPQRSTVWY', '01234567'),
    )
    .chain(([labels, symbols]) =>
      fc.uniqueArray(fc.tuple(fc.constantFrom(...labels), textOf(symbols)), {
        minLength: 4,
        selector: ([, sequence]) => sequence,
      }),
    );
  const headers = fc.constantFrom(
    [],
    [['label', 'seq']],
    [['Group', 'Oligo']],
    [['Gruppe', 'Folge']],
    [['GRUPPE', 'FOLGE']],
  );
  const titles = fc.constantFrom(
    [],
    [['My samples']],
    [['My samples', '']],
    [['Exported', '2026-01-02']],
    [['# a note']],
  );
  let refused = 0;
  const numRuns = 400;
  fc.assert(
    fc.property(
      records,
      headers,
      titles,
      fc.constantFrom(...',;\t|'),
      fc.boolean(),
      (body, header, title, delimiter, isSwapped) => {
        const table = [...header, ...body].map((cells) => (isSwapped ? cells.toReversed() : cells));
        const text = [...title, ...table].map((cells) => cells.join(delimiter)).join('\n');
        try {
          assert.deepEqual(
            brief(text),
            body.map((cells) => cells.join(':')),
          );
        } catch (error) {
          if (error.name !== 'ReadError') throw error;
          assert.match(error.message, /Pass header|pass header|with the option/);
          refused++;
        }
      },
    ),
    { seed: 1, numRuns },
  );
  assert.ok(refused < 0.15 * numRuns, `${refused} were refused`);
});
