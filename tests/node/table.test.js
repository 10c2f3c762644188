import assert from 'node:assert/strict';
import test from 'node:test';
import { readTable } from 'sumpaths/io';

const TABLE = {
  symbols: ['A', '*'],
  values: [
    [4, -1.5],
    [-2, 1],
  ],
};
const NCBI = '# A comment\n\n   A  *\nA  4 -1.5 \n* -2  1\n';

test('reads a table however it was saved', () => {
  for (const contents of [
    NCBI,
    `\uFEFF${NCBI.replaceAll('\n', '\r\n\r\n')}`,
    Buffer.from(`\uFEFF${NCBI}`, 'utf16le'),
    'A *\n4 -1.5\n-2 1',
    '\tA\t*\n*\t−2\t+1\nA\t4e0\t-1.50',
    ',"A","*"\nA,4,-1.5\n*, -2, 1\n,,\n',
    'A;*\n4;-1.5\n-2;1',
  ]) {
    assert.deepEqual(readTable(contents), TABLE);
  }
  assert.deepEqual(readTable('0 1\n0 5 6\n1 7 8'), {
    symbols: ['0', '1'],
    values: [
      [5, 6],
      [7, 8],
    ],
  });
});

test('a broken table gets its line and cause', () => {
  for (const [contents, message] of [
    ['# nothing', 'line 1: the file has no table'],
    [NCBI.replace('-2', 'x'), 'line 5: "x" is not a number'],
    [NCBI.replace('  1\n', '\n'), 'line 5: the row for "*" has 1 values, not 2'],
    [NCBI.replace('* -2', 'B -2'), `line 5: the row's symbol "B" is not in the header`],
    [NCBI.replace('* -2', 'A -2'), 'line 5: the row for "A" comes twice'],
    [NCBI.replace('* -2  1\n', ''), 'line 4: the table ends without a row for "*"'],
    ['A A\n1 2\n3 4', 'line 1: the symbol "A" comes twice'],
  ]) {
    assert.throws(() => readTable(contents), { name: 'ReadError', message });
  }
});
