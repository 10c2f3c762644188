/** A saved document, parsed if it is text. Rust checks its contents. */
export function parseSaved(objectOrText: unknown): unknown {
  if (typeof objectOrText !== 'string') return objectOrText;
  try {
    return JSON.parse(objectOrText.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new TypeError(`it is not valid JSON (${(cause as Error).message})`, { cause });
  }
}
