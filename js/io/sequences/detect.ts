// Detects a file's format from its first lines, so that a structured file is never read as plain lines.
import { ReadError } from '../text/errors.js';
import { linesOf, type Line } from '../text/lines.js';
import { isFastaComment, unquoted } from './fasta.js';
import type { Format } from './options.js';

const SNIFFED_LINES = 60;
const SNIFFED_CHARACTERS = 2000;

/** The signatures of formats that are recognised only in order to refuse them. */
const UNSUPPORTED_FORMATS: Record<string, RegExp> = {
  HTML: /^(<!doctype\s+html|<(html|head|body|table|meta)[\s>])/i,
  XML: /^<(\?xml|!doctype|!--)/i,
  RTF: /^\{\\rtf/,
  'EMBL or UniProt text': /^ID {3}\S.*\n[A-Z]{2}( {3}|\n)/,
  PIR: /^>(P1|F1|D[LC]|R[LC]|N[13]|XX);/,
  'a Clustal alignment': /^(CLUSTAL|MUSCLE) .*(alignment|\(\d)/,
  'a Stockholm alignment': /^# STOCKHOLM \d/,
  'an MSF alignment': /^(!![AN]A_MULTIPLE|PileUp\n)| MSF: +\d+ +Type:/,
  'a PHYLIP alignment': /^\d+ +\d+\n\S+ +[A-Za-z?-]{4}/,
  NEXUS: /^#NEXUS/i,
  SAM: /^@(HD|SQ|RG|PG)\t[A-Z]{2}:/,
  GFF: /^##gff-version/,
  VCF: /^##fileformat=VCF/,
  PDB: /^HEADER {4}.*\d\d-[A-Z]{3}-\d\d|^ATOM +\d+ +\S+ +[A-Z]{3} /,
  ARFF: /^(%.*\n)*@relation\s/i,
  YAML: /^(---\n)?(\w+:\n)?- \w+: .*\n\w+: |^---\n\w+:/,
  'a Git LFS pointer': /^version https:\/\/git-lfs/,
};

/**
 * Matches the start of a JSON object, or of an array of strings, objects or numbers. A bracket alone is not enough,
 * since it may start a sequence.
 */
const JSON_START =
  /^(\{\s*(["'“}]|\w+\s*:|\/[/*])|\[\s*(\]\s*$|\/[/*])|\[[\s[]*(["'“]|\{\s*["'“\w}]|-?[\d.]+\s*,)|\/\*.*\*\/\s*[[{])/s;

const isResidues = ({ text }: Line): boolean => /^[A-Za-z\d*.-]+$|^[A-Z\d\s*-]+$|^[acgtun\d\s]+$/.test(text);
const isFastaTitle = ({ text }: Line): boolean => unquoted(text).startsWith('>');

/**
 * Whether one element encloses the whole text. A pair of tags on each line, as in "<s> a sentence </s>", does not
 * count.
 */
function isMarkup([first, second]: Line[], text: string): boolean {
  const name = /^<([\w:.-]+)[\s>]/.exec(first?.text ?? '')?.[1];
  const end = `</${name}>`;
  return (
    name !== undefined && text.trimEnd().endsWith(end) && (second === undefined || !first?.text.endsWith(end))
  );
}

/**
 * If other text precedes the first ">" line, every later line must fit FASTA, since prose may use ">" for quotations.
 */
function isFasta(lines: Line[]): boolean {
  const start = lines.findIndex(isFastaTitle);
  const body = lines.slice(start);
  return (
    start === 0 ||
    (start > 0 && body.some(isResidues) && body.every((line) => isFastaTitle(line) || isResidues(line)))
  );
}

function isFastq(lines: Line[]): boolean {
  const start = lines.slice(0, 5).findIndex(({ text }) => text.startsWith('@'));
  const title = lines[start]?.text.slice(1) ?? '';
  const isPlus = (text: string) => text.startsWith('+') && title.startsWith(text.slice(1));
  const plus = lines.findIndex(({ text }, index) => index > start && isPlus(text));
  const bases = lines.slice(start + 1, plus === -1 ? undefined : plus);
  // A long read that is wrapped may not reach its "+" in the lines that are seen.
  const isLongRead =
    lines.length === SNIFFED_LINES && bases.every(({ text }) => /^[ACGTN]{20,}$/i.test(text));
  return start !== -1 && bases.length > 0 && bases.every(isResidues) && (plus !== -1 || isLongRead);
}

/** The file's format, or undefined if it is a table or plain lines. */
export function detectFormat(text: string): Format | undefined {
  const [all, lines]: [Line[], Line[]] = [[], []];
  for (const { text: whole, line } of linesOf(text)) {
    const seen = { text: whole.slice(0, SNIFFED_CHARACTERS), line };
    if (all.length < SNIFFED_LINES) all.push(seen);
    if (!isFastaComment(whole) && lines.push(seen) === SNIFFED_LINES) break;
  }
  const joined = (some: Line[]) => some.map((line) => line.text).join('\n');
  const start = joined(all);
  const [unsupported] = Object.entries(UNSUPPORTED_FORMATS).find(([, pattern]) => pattern.test(start)) ?? [
    isMarkup(lines, text) && 'XML or HTML',
  ];
  if (unsupported) {
    const advice = "Convert it to FASTA or CSV, or pass format: 'lines' to take each line as it is";
    throw new ReadError(all[0]?.line ?? 1, `the file is ${unsupported}, which is not read. ${advice}`);
  }
  if (JSON_START.test(joined(lines))) return 'json';
  if (isFasta(lines)) return 'fasta';
  if (isFastq(lines)) return 'fastq';
  if (lines.slice(0, 20).some((line) => /^LOCUS\s+\S+\s+\d+ (bp|aa)\b|^LOCUS\s{2}/.test(line.text)))
    return 'genbank';

  const json = lines.findIndex(
    (_, index) => index <= 5 && /^(\[\s*)?\{\s*"/.test(joined(lines.slice(index, index + 3))),
  );
  if (json === -1) return undefined;
  const cause = `text comes before the JSON on line ${lines[json]?.line}. Remove it, or pass format: 'lines'`;
  throw new ReadError(lines[0]?.line ?? 1, cause);
}
