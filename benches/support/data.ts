import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Bitmap, Gesture } from 'sumpaths';
import { readSequences } from 'sumpaths/io';

export interface Sample extends Gesture {
  writer: string;
  /** pendigits: the authors' split. */
  split?: string;
  /** uji1: what was written, where the label merges cases and lookalikes. */
  character?: string;
}

/** Confidence is fitted to half the writers of these. Nothing is fitted to homus. */
export const FITTED_SETS = ['dollar1', 'mmg', 'pendigits', 'uji1', 'sign'] as const;
export const STROKE_SETS = [...FITTED_SETS, 'homus'] as const;
export type StrokeSet = (typeof STROKE_SETS)[number];

/** The text of a data file, given the data folder or the subfolder that holds it. */
export function readDataFile(folder: string, subfolder: string, name: string): string {
  // npm runs scripts in the project's root, wherever the command was typed.
  const base = resolve(process.env.INIT_CWD ?? '.', folder);
  const places = [join(base, subfolder), base, join(base, '..', subfolder)];
  const path = places.flatMap((place) => [join(place, `${name}.gz`), join(place, name)]).find(existsSync);
  if (path === undefined) throw new Error(`${name} is not in ${folder}. docs/data.md lists the data sets.`);
  const bytes = readFileSync(path);
  return (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
}

export const readStrokeSet = (folder: string, name: StrokeSet): Sample[] =>
  readJsonLines(folder, 'strokes', `${name}.jsonl`);

/** The pairs of a file whose columns are `input` and `output`. */
export const readPairs = (folder: string, name: string): [string, string][] =>
  readSequences(readDataFile(folder, 'sequences', name)).map(({ fields }) => [
    fields.input ?? '',
    fields.output ?? '',
  ]);

export interface Labelled<T = string> {
  label: string;
  sequence: T;
}

export const readLetterContours = (folder: string): Labelled[] =>
  readLabelled(folder, 'letter_chaincodes.tsv');

export function readJsonLines<T>(folder: string, subfolder: string, name: string): T[] {
  const lines = readDataFile(folder, subfolder, name).trim().split('\n');
  return lines.map((line) => JSON.parse(line) as T);
}

export function readBitmaps(folder: string, name: string): Labelled<Bitmap>[] {
  type Row = { label: string; width: number; height: number; rows: string[] };
  return readJsonLines<Row>(folder, 'sequences', name).map(({ label, width, height, rows }) => ({
    label,
    sequence: { width, height, data: Uint8Array.from(rows.join(''), Number) },
  }));
}

/** A file of labelled sequences, read as a user would read it. */
export const readLabelled = (folder: string, name: string): Labelled[] =>
  readSequences(readDataFile(folder, 'sequences', name)).map(({ label, sequence }) => ({
    label: label ?? '',
    sequence,
  }));
