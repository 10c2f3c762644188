import { describe, isArray, isObject, wrongType, type Fields } from '../../runtime/arguments.js';
import { listed, onLine, ReadError } from '../text/errors.js';
import { countValues, jsonDocuments } from '../text/json.js';
import { FILE_LIMITS, LimitCounter } from '../text/limits.js';
import { namesFor, placeOf } from './names.js';
import type { SequenceFileOptions } from './options.js';
import type { Entry } from './record.js';

const keyOf = (record: Fields, names: string[]): string | undefined => {
  const keys = Object.keys(record);
  return keys[placeOf(names, keys)];
};

function readEntry(record: unknown, options: SequenceFileOptions, isFirst: boolean): Entry {
  if (typeof record === 'string' && options.sequence === undefined) return { sequence: record, fields: {} };
  if (typeof record !== 'string' && !isObject(record))
    throw wrongType('a JSON record', 'an object or a string', record);
  const all = isObject(record) ? record : {};
  const key = keyOf(all, namesFor('sequence', options));
  if (key === undefined) {
    const lack = `has no field ${describe(options.sequence ?? 'sequence')}. It has: ${listed(Object.keys(all)) || 'none'}`;
    throw new TypeError(
      isFirst ? `the first JSON record ${lack}. The option sequence names the field` : `the record ${lack}`,
    );
  }
  const sequence = all[key];
  if (typeof sequence !== 'string') throw wrongType(key, 'a string', sequence);
  const plain = Object.entries(all).filter(([, value]) =>
    ['string', 'number', 'boolean'].includes(typeof value),
  );
  const labelKey = options.label === null ? undefined : keyOf(all, namesFor('label', options));
  const label = labelKey === undefined ? null : all[labelKey];
  if (typeof label === 'object' && label !== null && options.label !== undefined)
    throw wrongType(`the label ${describe(labelKey)}`, 'a string, number or boolean', label);
  return { sequence, fields: Object.fromEntries(plain.map(([name, value]) => [name, String(value)])) };
}

/** Where a document keeps its records: in itself, or in its only list of objects, as `{ "data": [ … ] }` does. */
function recordsOf(
  value: unknown,
  options: SequenceFileOptions,
): { records: readonly unknown[]; path?: string[] } {
  if (isArray(value)) return { records: value, path: [] };
  if (!isObject(value) || keyOf(value, namesFor('sequence', options)) !== undefined)
    return { records: [value] };
  const lists = Object.entries(value).filter(([, list]) => isArray(list) && isObject(list[0]));
  const [key, list] = (lists.length === 1 && lists[0]) || [];
  return key === undefined ? { records: [value] } : { records: list as unknown[], path: [key] };
}

export function* jsonEntries(text: string, options: SequenceFileOptions): Generator<Entry, void> {
  countValues(text, new LimitCounter(FILE_LIMITS.jsonValues));
  let [isFirst, listsOfStrings] = [true, 0];
  for (const document of jsonDocuments(text)) {
    const { records, path } = recordsOf(document.value, options);
    // A list on each line is a row of fields, whose label would be taken for a sequence.
    if (path && typeof records[0] === 'string' && ++listsOfStrings > 1)
      throw new ReadError(document.lineOf([]), 'a JSON record must be an object or a string, not an array');
    for (const [index, record] of records.entries()) {
      yield onLine(
        () => document.lineOf(path ? [...path, index] : []),
        () => readEntry(record, options, isFirst),
      );
      isFirst = false;
    }
  }
}
