import { describe, isObject, wrongType, type Fields } from './arguments.js';

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new TypeError(`it is not valid JSON (${(cause as Error).message})`, { cause });
  }
}

/** The fields of something saved, once it is known to have this format and version. */
export function openSaved(objectOrText: unknown, format: string, version: number): Fields {
  const saved = typeof objectOrText === 'string' ? parse(objectOrText) : objectOrText;
  if (!isObject(saved)) throw wrongType('it', 'an object', saved);
  if (saved.format !== format) throw wrongType('format', describe(format), saved.format);
  if (typeof saved.version === 'number' && saved.version > version) {
    throw new RangeError(
      `it has format version ${saved.version}, newer than the ${version} read here. Update sumpaths`,
    );
  }
  if (saved.version !== version) throw wrongType('version', String(version), saved.version);
  return saved;
}
