import assert from 'node:assert/strict';
import test from 'node:test';
import { readTable } from 'sumpaths/io';
import { assertReadsHoweverSaved, assertUnreadable } from './files.js';

const TABLE = {
  symbols: ['A', '*'],
  values: [
    [4, -1.5],
    [-2, 1],
  ],
};
const NCBI = '# A comment\n\n   A  *\nA  4 -1.5 \n* -2  1\n';

const FORMS = {
  NCBI,
  'no symbols at the side': 'A *\n4 -1.5\n-2 1',
  'rows in another order': '\tA\t*\n*\t-2\t+1\nA\t4e0\t-1.50',
  'quotes and a row of commas': ',"A","*"\nA,4,-1.5\n*, -2, 1\n,,\n',
  'semicolons and decimal commas': 'sep=;\n;A;*;\nA;4;-1,500;\n*;-2;1;',
  'decimal commas in quotes': ',A,*\nA,4,"-1,5"\n*,-2,1',
  'a caption in the corner': 'Amino acid\t"A"\t"*"\n"A"\t4\t-1.5\n"*"\t-2\t1',
  'titles, one with a number':
    'My scores,,\nVersion,2,\n"# by hand, in 2020",,\nfrom/to,A,*\nA,4,-1.5\n*,-2,1',
  'a title above blanks': 'BLOSUM 62\n  A *\nA 4 -1.5\n* -2 1\n  A *',
  'an empty first column': ',,A,*\n,A,4,(1.5)\n,*,(2),1',
  Markdown: '|   | A | * |\n|---|---|---|\n| A | 4 | -1.5 |\n| * | -2 | 1 |',
};

for (const [form, text] of Object.entries(FORMS))
  test(`reads a table with ${form}, however it was saved`, () =>
    assertReadsHoweverSaved(readTable, text, TABLE));

test('reads true minus signs, and symbols that are digits or punctuation', () => {
  assert.deepEqual(readTable('A *\n4 −1.5\n–2 1'), TABLE);
  assert.deepEqual(readTable(', ;\n, 1 2\n; 3 4').symbols, [',', ';']);
  assert.deepEqual(readTable('Chain codes\n,0,1\n0,5,6\n1,7,8').symbols, ['0', '1']);
  assert.deepEqual(readTable('0 1\n0 5 6\n1 7 8'), {
    symbols: ['0', '1'],
    values: [
      [5, 6],
      [7, 8],
    ],
  });
});

test('a broken table gets its line and cause', () => {
  assertUnreadable(readTable, [
    ['# nothing', 'line 1: the file has no table'],
    [NCBI.replace('-2', 'x'), 'line 5: "x" is not a number'],
    [NCBI.replace('  1\n', '\n'), 'line 5: the row for "*" has 1 values, not 2'],
    [NCBI.replace('* -2', 'B -2'), `line 5: the row's symbol "B" is not in the header`],
    [NCBI.replace('* -2', 'A -2'), 'line 5: the row for "A" comes twice'],
    [NCBI.replace('* -2  1\n', ''), 'line 4: the table ends without a row for "*"'],
    ['A A\n1 2\n3 4', 'line 1: the symbol "A" comes twice'],
    ['A C\n1 2\n3 4\n5 6', 'line 4: there are more rows than the 2 symbols'],
    [',A,C\nA,n/a,2\nC,3,4', 'line 2: "n/a" is not a number'],
    [',A,C\nA,1,2\nC,,4', 'line 3: "" is not a number'],
    ['\tA\tC\nA\t1,250\t2\nC\t3\t4', /^line 2: the comma in "1,250" may mark decimals or thousands/],
    [';A;C\nA;1.250;2\nC;0,5;4', /^line 3: "0,5" has another decimal mark/],
  ]);
});
