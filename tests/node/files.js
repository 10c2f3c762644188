// What the tests of the file readers share.
import assert from 'node:assert/strict';
import { readSequences } from 'sumpaths/io';

const SAVINGS = {
  text: (text) => text,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'CRLF and blank lines': (text) => `\n${text}\n`.replaceAll('\n', '\r\n\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'a Ctrl-Z at the end': (text) => `${text}\n\x1a`,
  'UTF-8 with a mark': (text) => Uint8Array.from(Buffer.from(`\uFEFF${text}`)).buffer,
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16LE with no mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

/** `text` must lie within Latin-1. */
export async function assertReadsHoweverSaved(read, text, expected) {
  for (const [saving, save] of Object.entries(SAVINGS))
    assert.deepEqual(await read(save(text)), expected, `saved with ${saving}`);
}

/** Each case is a file, the error's message or a pattern for it, and any options. */
export function assertUnreadable(read, cases) {
  for (const [contents, message, options] of cases)
    assert.throws(
      () => read(contents, options),
      { name: 'ReadError', message },
      String(contents).slice(0, 200),
    );
}

export async function collected(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Each record as "label:sequence", or as its sequence if it has no label. */
export const brief = (contents, options) =>
  readSequences(contents, options).map(({ label, sequence }) =>
    label === null ? sequence : `${label}:${sequence}`,
  );
