// Every format of readSequences but tables, which have a file of their own.
import assert from 'node:assert/strict';
import test from 'node:test';
import { readSequences } from 'sumpaths/io';
import { assertReadsHoweverSaved, assertUnreadable, brief } from './files.js';

const genbank = (id, bases) =>
  `LOCUS       ${id}  4 bp  DNA\nDEFINITION  Made\n            up.\nSOURCE      none\n  ORGANISM  Mus musculus\n            Eukaryota.\nORIGIN\n        1 ${bases}\n//\n`;

const FILES = {
  'wrapped, lower-case FASTA': '; notes\n>s1 family=é\nacg\nt \n\n>s2 kinase family=b\nGGCA\n>b\nTTAC',
  'FASTA under a title, with positions and quotes': 'My genes\n">é one, two"\n1 acgt\n>b\nGGCA 4\n>b\nTTAC',
  'FASTQ, wrapped, with qualities that look like titles':
    '@é\nAC\nGT\n+é\n@I\n+I\n@b\nGGCA\n+\nIIII\n@x class=b\nTTAC\n+\n>>>>',
  GenBank: genbank('é', 'ac gt') + genbank('b', 'ggca') + genbank('b', 'ttac'),
  'JSON Lines':
    '// exported\n{"label":"é","text":"ACGT"}\n{"label":"b","text":"GGCA"},\n{"class":"b","seq":"TTAC"}',
  JSON: '[\n{"label":"é","text":"ACGT"},\n{"label":"b","text":"GGCA"},{"label":"b","text":"TTAC"},]',
  'JSON in a wrapper':
    '{"count":3,"data":[{"label":"é","seq":"ACGT"},\n{"label":"b","seq":"GGCA"},{"label":"b","seq":"TTAC"}]}',
};

for (const [name, text] of Object.entries(FILES))
  test(`reads ${name}, however it was saved`, () =>
    assertReadsHoweverSaved(brief, text, ['é:ACGT', 'b:GGCA', 'b:TTAC']));

test('a value in a FASTA title runs to its bracket, its quote, the next key or the end', () => {
  const title =
    'Demo protein OS=Mus musculus (B6) OX=10090; note="a=b c" [gene = Abc [2]] family=zinc finger';
  assert.deepEqual(readSequences(`>sp|X1 ${title}\nMKV`), [
    {
      sequence: 'MKV',
      label: 'zinc finger',
      fields: {
        OS: 'Mus musculus (B6)',
        OX: '10090',
        note: 'a=b c',
        gene: 'Abc [2]',
        family: 'zinc finger',
        id: 'sp|X1',
        description: title,
      },
    },
  ]);
  assert.deepEqual(brief('>a GN=x\nMKV\n>b\nMKL', { label: 'gn' }), ['x:MKV', 'MKL']);
  assert.deepEqual(brief('>a\n0123 4567', { label: null }), ['01234567']);
});

test('FASTQ keeps its qualities, and GenBank its description and organism', () => {
  assert.equal(readSequences('@r\nAC\n+\nI#')[0].fields.quality, 'I#');
  assert.deepEqual(readSequences(genbank('G1', 'acgt'))[0].fields, {
    id: 'G1',
    description: 'Made up.',
    organism: 'Mus musculus',
  });
});

test('text that only resembles a format is plain lines', () => {
  for (const text of [
    'Well, it rained.\n@home all day\nTea, toast, and jam.',
    'well, then\nno, thanks',
    'It cost 1,000 or so\nThey won 2,500,000 each',
    'She wrote:\n> see you at ten\nI was late',
    '<s> one </s>\n<s> two </s>',
    '[[]][]\n[][]',
    '[1] first note\n[2] second note',
    'New York\nNew Delhi\nNew York',
    'Paris, 2024\nRome, 2023',
    '@anna\nhello\n+1\nbye',
    '10:30\n11:45',
    '#tag\n# not a comment\nword',
    'ACGTACGTAC GGCCTTAAGG\nTTTTACGTAC GGCCTTAACC',
  ]) {
    assert.deepEqual(brief(text), text.split('\n'));
  }
  assert.deepEqual(brief('<html>\n@r\na,b\n# c', { format: 'lines' }), ['<html>', '@r', 'a,b', '# c']);
});

test('one column may have comments, a title and a header', () => {
  for (const top of ['# notes\n', 'sequence\n', 'My primers\nDNA\n', '"Sequence"\n'])
    assert.deepEqual(brief(`${top}ACGT\nGGCC`), ['ACGT', 'GGCC']);
  assert.deepEqual(brief('sequence\n007\n010'), ['007', '010']);
  assert.deepEqual(brief('text\nWell, yes\n"a,b"\ntext'), ['Well, yes', 'a,b', 'text']);
  assert.deepEqual(brief('Folge\nACGT\nGGCC', { header: true }), ['ACGT', 'GGCC']);
  assert.deepEqual(brief('class\nobject', { header: false }), ['class', 'object']);
  assertUnreadable(readSequences, [
    ['Folge\nACGT\nGGCC', 'line 1: "Folge" may be a header or data. Pass header: 1 or header: false'],
    ['class\nobject\nmethod', /^line 1: "class" may be a header or data/],
  ]);
});

test('a format that is not read is refused by name', () => {
  const files = {
    HTML: '<!DOCTYPE html>\n<html><body>404</body></html>',
    XML: '<?xml version="1.0"?>\n<set/>',
    'XML or HTML': '<Error>\n<Code>AccessDenied</Code>\n</Error>',
    RTF: '{\\rtf1\\ansi ACGT}',
    'EMBL or UniProt text': 'ID   X1; SV 1; linear\nXX\nSQ   Sequence 4 BP;\n     acgt\n//',
    PIR: '>P1;DEMO\na description\nMKV*',
    'a Clustal alignment': 'CLUSTAL W (1.83) multiple sequence alignment\n\na ACGT\nb ACGA',
    'a Stockholm alignment': '# STOCKHOLM 1.0\na ACGT\n//',
    'a PHYLIP alignment': ' 2 4\nalpha     ACGT\nbeta      ACGA',
    NEXUS: '#NEXUS\nbegin data;',
    SAM: '@HD\tVN:1.6\nr1\t0\tchr1',
    GFF: '##gff-version 3\nchr1\t.\tgene',
    YAML: '- label: a\n  sequence: ACGT',
  };
  const refusal = (name) => new RegExp(`^line 1: the file is ${name}, which is not read.*format: 'lines'`);
  assertUnreadable(
    readSequences,
    Object.entries(files).map(([name, text]) => [text, refusal(name)]),
  );
});

test('an option that matches nothing is an error in every format', () => {
  const files = [...Object.values(FILES), 'ACGT\nGGCC', '["ACGT"]', 'label,seq\na,ACGT', 'a,ACGT\nb,GGCC'];
  for (const option of ['label', 'sequence']) {
    assertUnreadable(
      readSequences,
      files.map((text) => [text, /"species"/, { [option]: 'species' }]),
    );
    assertUnreadable(
      readSequences,
      files.map((text) => [text, /(column|field) 7\b/, { [option]: 7 }]),
    );
  }
});

test('a broken file gets its line and cause', () => {
  assertUnreadable(readSequences, [
    [' \n', 'line 1: the file has no sequences'],
    [
      Buffer.from('label,text\n\xc1\xee\xe2\xe0,AC', 'latin1'),
      'line 2: the file is not valid UTF-8. Save it as UTF-8',
    ],
    ['>a\nAC\n>b\n', 'line 3: "b" has no sequence'],
    ['AC\n>b\nAC', 'line 1: a FASTA file starts with a line like ">name"'],
    ['>a\nAC>b\nGT', 'line 2: a ">" in a FASTA sequence must start a line of its own'],
    ['@a\nAC\n+\nII\n@b\nGT\n+\nI', 'line 5: the FASTQ record "b" is cut off'],
    ['@a\nAC\n+\nIII', 'line 1: the FASTQ record "a" has 2 bases, and not as many qualities'],
    [genbank('a', 'acgt').slice(0, -3), 'line 1: the GenBank record "a" is cut off'],
    ['{"text":"a"}\n{"body":"b"}', 'line 2: the record has no field "sequence". It has: body'],
    ['{"error":"gone"}', /^line 1: the first JSON record has no field "sequence". It has: error. The option/],
    ['{"text":"a"}\n{"text":"b', 'line 2: not valid JSON: it is cut off'],
    ['[\n["a", "ACGT"]]', 'line 2: a JSON record must be an object or a string, not an array'],
    ['["a", "ACGT"]\n["b", "GG"]', 'line 2: a JSON record must be an object or a string, not an array'],
    ["[{'seq': 'ACGT'}]", /^line 1: not valid JSON: its strings need/],
    ['Export\n{"seq":"ACGT"}', /^line 1: text comes before the JSON on line 2/],
    ['{"seq":"A","tags":["x"]}', /^line 1: the label "tags" must be a string/, { label: 'tags' }],
  ]);
});
