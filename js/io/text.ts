import { wrongType } from '../runtime/arguments.js';

/** A file's text, or its bytes in UTF-8, UTF-16 or Windows-1252. */
export type FileContents = string | ArrayBufferLike | ArrayBufferView;

const LARGEST_FILE = 2 ** 28;

/** A file that cannot be read. The message starts with the line, and gives the cause. */
export class ReadError extends SyntaxError {
  override name = 'ReadError';

  constructor(
    /** Counted from 1. */
    readonly line: number,
    cause: string,
  ) {
    super(`line ${line}: ${cause}`);
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** Runs `work`, and reports a bad value in it as a fault of the file. The line is only found if it is needed. */
export function onLine<T>(line: () => number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof TypeError || error instanceof RangeError
      ? new ReadError(line(), error.message)
      : error;
  }
}

function bytesOf(contents: unknown): Uint8Array {
  if (ArrayBuffer.isView(contents))
    return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
  // By tag, since a buffer from another frame or realm fails `instanceof`.
  if (/ArrayBuffer]$/.test(Object.prototype.toString.call(contents)))
    return new Uint8Array(contents as ArrayBuffer);
  throw wrongType('contents', 'a string or bytes', contents);
}

/** Without a byte-order mark, UTF-16 still shows itself by the zero half of its first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw new ReadError(1, 'the file is gzipped. Unpack it first');
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    throw new ReadError(1, 'the file is a zip archive. Unpack it first');
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    // Any sign of Unicode means damage, which a guess at an older encoding would spread to every label.
    if (encoding === 'utf-8' && bytes[0] !== 0xef && !/[\u0080-\ufffc]/.test(lenient)) {
      // Without `stream`, Node 20 reads this encoding as Latin-1.
      const western = new TextDecoder('windows-1252').decode(bytes, { stream: true });
      // Other alphabets, in their own older encodings, come out as runs of accents that no Western word has.
      if (!/[\u0080-\uffff]{4}/.test(western)) return western;
    }
    throw new ReadError(
      lineAt(lenient, lenient.indexOf('\ufffd')),
      `the file is not valid ${encoding.toUpperCase()}. Save it as UTF-8`,
    );
  }
}

/** A file's text, without a byte-order mark and with `\n` line ends. */
export function decode(contents: FileContents): string {
  const source = typeof contents === 'string' ? contents : bytesOf(contents);
  if (source.length > LARGEST_FILE) {
    throw new RangeError(`contents is too large: ${source.length}, where the limit is ${LARGEST_FILE}`);
  }
  const text = typeof source === 'string' ? source : decodeBytes(source);
  if (text.includes('\0'))
    throw new ReadError(lineAt(text, text.indexOf('\0')), 'the file has a zero byte, so it is not text');
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
