// From bytes or strings, whole or in chunks, to text with `\n` line ends and no byte-order mark.
import { wrongType } from '../../runtime/arguments.js';
import { ReadError } from './errors.js';
import { check, FILE_LIMITS } from './limits.js';
import { lineAt } from './lines.js';

/** A file's text, or its bytes in UTF-8, UTF-16 or Windows-1252. */
export type FileContents = string | ArrayBufferLike | ArrayBufferView;

export function readContents(contents: unknown, name = 'contents'): string | Uint8Array {
  if (typeof contents === 'string') return contents;
  if (ArrayBuffer.isView(contents))
    return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
  // By tag, since a buffer from another frame or realm fails `instanceof`.
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(contents)))
    return new Uint8Array(contents as ArrayBuffer);
  throw wrongType(name, 'a string or bytes', contents);
}

const CHUNK = 1 << 16;

export function* chunksOf(source: string | Uint8Array): Generator<string | Uint8Array> {
  for (let at = 0; at < source.length; at += CHUNK)
    yield typeof source === 'string' ? source.slice(at, at + CHUNK) : source.subarray(at, at + CHUNK);
}

/** How files that are not text begin, a character for each byte. */
const SIGNATURES = {
  '\x1f\x8b': 'gzipped. Unpack it first',
  'PK\x03\x04': 'a zip archive. Unpack it first, or if it is a spreadsheet, save it as CSV',
  '\xd0\xcf\x11\xe0': 'an Office document. Save it as CSV or plain text',
  '\x28\xb5\x2f\xfd': 'packed with zstd. Unpack it first',
  '\xfd7zXZ': 'packed with xz. Unpack it first',
  '%PDF-': 'a PDF, not text',
  '\x89PNG': 'a PNG image, not text',
  '\xff\xd8\xff': 'a JPEG image, not text',
  '\xff\xfe\0\0': 'in UTF-32. Save it as UTF-8',
  '\0\0\xfe\xff': 'in UTF-32. Save it as UTF-8',
};
const LONGEST_SIGNATURE = 5;

/**
 * Detects the encoding, and refuses binary files. UTF-16 without a byte-order mark is recognised by the zero byte in
 * its first character.
 */
function encodingOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, LONGEST_SIGNATURE));
  for (const [signature, what] of Object.entries(SIGNATURES))
    if (start.startsWith(signature)) throw new ReadError(1, `the file is ${what}`);
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** How many bytes can be decoded now. The others may be the start of a character. */
function wholeCharacters(bytes: Uint8Array, encoding: string): number {
  const { length } = bytes;
  if (encoding === 'utf-8') {
    const lead = [1, 2, 3].find((back) => (bytes[length - back] ?? 0) >= 0xc0);
    return length - (lead ?? 0);
  }
  const even = length - (length % 2);
  const highByte = bytes[even - (encoding === 'utf-16le' ? 1 : 2)] ?? 0;
  return highByte >> 2 === 0xd8 >> 2 ? even - 2 : even;
}

export function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

export class Decoder {
  /** The line on which the next text starts. */
  line = 1;
  private encoding: string | undefined;
  /** The encoding of the non-ASCII characters so far, UTF-8 or Windows-1252. A file may not mix the two. */
  private accents: 'unicode' | 'western' | undefined;
  private pending: Uint8Array = new Uint8Array();
  private isAtStart = true;
  private isAfterReturn = false;

  /** The text of the next chunk. */
  push(chunk: string | Uint8Array): string {
    if (typeof chunk === 'string') return this.normalize(chunk);
    const bytes = joined(this.pending, chunk);
    if (bytes.length >= LONGEST_SIGNATURE) this.encoding ??= encodingOf(bytes);
    const end = this.encoding === undefined ? 0 : wholeCharacters(bytes, this.encoding);
    // A copy, since a stream may fill the same buffer again.
    this.pending = Uint8Array.from(bytes.subarray(end));
    return end === 0 ? '' : this.normalize(this.decode(bytes.subarray(0, end)));
  }

  /** The text that was held back. */
  end(): string {
    return this.normalize(this.decode(this.pending));
  }

  private decode(bytes: Uint8Array): string {
    const encoding = (this.encoding ??= encodingOf(bytes));
    const decodeAs = (fatal: boolean) => new TextDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
    const invalid = (text: string, fault: RegExp) =>
      this.error(
        text,
        text.search(fault),
        `the file is not valid ${encoding.toUpperCase()}. Save it as UTF-8`,
      );
    let text: string;
    try {
      text = decodeAs(true);
    } catch {
      const lenient = decodeAs(false);
      // If the file has any valid Unicode beyond ASCII, it is damaged. Falling back to Windows-1252 would then corrupt
      // every label.
      if (encoding !== 'utf-8' || this.accents === 'unicode' || /[\u0080-\ufffc]/.test(lenient))
        throw invalid(lenient, /\ufffd/);
      // Without `stream`, Node 20 reads this encoding as Latin-1.
      const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
      // Legacy encodings of other scripts decode as long runs of non-ASCII characters, which no Western word has.
      if (/[\u0080-\uffff]{4}/.test(western)) throw invalid(lenient, /\ufffd/);
      this.accents = 'western';
      return western;
    }
    if (text.length === bytes.length) return text;
    if (this.accents === 'western') throw invalid(text, /[\u0080-\uffff]/);
    this.accents = 'unicode';
    return text;
  }

  private normalize(raw: string): string {
    if (raw === '') return raw;
    if (raw.includes('\0'))
      throw this.error(raw, raw.indexOf('\0'), 'the file has a zero byte, so it is not text');
    const rest = this.isAtStart
      ? raw.replace(/^\uFEFF+/, '')
      : this.isAfterReturn
        ? raw.replace(/^\n/, '')
        : raw;
    this.isAtStart &&= rest === '';
    this.isAfterReturn = raw.endsWith('\r');
    const text = rest.includes('\r') ? rest.split(/\r\n?/).join('\n') : rest;
    this.line += lineAt(text, text.length) - 1;
    return text;
  }

  private error(text: string, offset: number, cause: string): ReadError {
    const before = text.slice(0, offset).replace(this.isAfterReturn ? /^\n/ : '', '');
    return new ReadError(this.line + before.split(/\r\n?|\n/).length - 1, cause);
  }
}

/** Removes the Ctrl-Z with which DOS tools, and Windows's `copy a + b`, end a file. */
export const withoutEofMark = (text: string): string => (text.endsWith('\x1a') ? text.slice(0, -1) : text);

/** The whole of a file's text. */
export function decode(contents: FileContents): string {
  const source = readContents(contents);
  check(FILE_LIMITS.length, source.length);
  return decodeChunks(chunksOf(source));
}

export function decodeChunks(chunks: Iterable<string | Uint8Array>): string {
  const decoder = new Decoder();
  const pieces = [];
  for (const chunk of chunks) {
    pieces.push(decoder.push(chunk));
    check(FILE_LIMITS.lines, decoder.line - 1);
  }
  return withoutEofMark([...pieces, decoder.end()].join(''));
}
