import assert from 'node:assert/strict';
import test from 'node:test';
import { readSequences } from 'sumpaths/io';

const brief = (contents, options) =>
  readSequences(contents, options).map(({ label, sequence }) => `${label}:${sequence}`);

const FILES = {
  'wrapped, lower-case FASTA': '; notes\n>s1 family=é\nacg\nt \n\n>s2 kinase family=b\nGGCA\n>b\nTTAC',
  CSV: 'id,Sequence,Label\n1,ACGT,é\n2,"GGCA",b\n3, TTAC ,b\n,,\n',
  'CSV with semicolons and a title': 'sep=;\nMy samples, 2026;\n\nlabel;seq\né;ACGT\nb;GGCA\nb;TTAC',
  'TSV with no header': 'é\tACGT\nb\tGGCA\nb\tTTAC\n',
  'CSV with a header in other words': 'Probe;Folge\né;ACGT\nb;GGCA\nb;TTAC',
  'JSON Lines': '{"label":"é","text":"ACGT"}\n{"label":"b","text":"GGCA"}\n{"class":"b","seq":"TTAC"}',
  JSON: '[\n{"label":"é","text":"ACGT"},\n{"label":"b","text":"GGCA"},{"label":"b","text":"TTAC"}]',
};

for (const [name, text] of Object.entries(FILES)) {
  test(`reads ${name}, however it was saved`, () => {
    const encoded = [Buffer.from(`\uFEFF${text}`, 'utf16le'), Buffer.from(text, 'latin1')];
    for (const contents of [text, `\uFEFF${text}`, text.replaceAll('\n', '\r\n\r\n'), ...encoded]) {
      assert.deepEqual(brief(contents), ['é:ACGT', 'b:GGCA', 'b:TTAC']);
    }
  });
}

test('prose is plain lines, and quoted fields keep what they hold', () => {
  assert.deepEqual(brief('well, then\n\nno, thanks\n'), ['null:well, then', 'null:no, thanks']);
  assert.deepEqual(brief('a,b\nc,d', { format: 'lines' }), ['null:a,b', 'null:c,d']);
  assert.deepEqual(brief('sequence\n007\n010'), ['null:007', 'null:010']);
  assert.deepEqual(brief('label,text\n=1+1,"a, ""b""\nc"'), ['=1+1:a, "b"\nc']);
  assert.deepEqual(brief('label\ttext\nx\t"so" he said'), ['x:"so" he said']);
});

test('columns can be chosen, and all are kept', () => {
  const [record] = readSequences('__proto__,wrong,right\nx,teh,the', { sequence: 'right', label: 1 });
  assert.deepEqual(
    [record.sequence, record.label, Object.values(record.fields)],
    ['the', 'teh', ['x', 'teh', 'the']],
  );
});

test('a broken file gets its line and cause', () => {
  for (const [contents, message, options] of [
    [' \n', 'line 1: the file has no sequences'],
    [
      Buffer.from('label,text\n\xc1\xee\xe2\xe0,AC', 'latin1'),
      'line 2: the file is not valid UTF-8. Save it as UTF-8',
    ],
    ['>a\nAC\n>b\n', 'line 3: "b" has no sequence'],
    ['AC\n>b\nAC', 'line 1: a FASTA file starts with a line like ">name"', { format: 'fasta' }],
    ['label,text\na,"x\ny"\nb,c,d', 'line 4: the row has 3 fields, where line 1 has 2'],
    ['label,text\na,b\nc,"d', 'line 3: a quote is never closed'],
    ['label,text\na,b', 'line 1: there is no column "dna". There are: label, text', { sequence: 'dna' }],
    ['{"text":"a"}\n{"body":"b"}', 'line 2: the record has no field "sequence". It has: body'],
    ['{"text":"a"}\n{"text":"b', 'line 2: not valid JSON: it is cut off'],
  ]) {
    assert.throws(() => readSequences(contents, options), { name: 'ReadError', message });
  }
});
