import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Bitmap, Gesture } from 'sumpaths';

export interface Sample extends Gesture {
  writer: string;
  /** pendigits: the authors' split. */
  split?: string;
  /** uji1: what was written, where the label merges cases and lookalikes. */
  character?: string;
}

export const STROKE_SETS = ['dollar1', 'mmg', 'pendigits', 'uji1'] as const;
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

/** The rows of a file of tab-separated fields, without its header. */
export function readRows(folder: string, name: string): string[][] {
  const lines = readDataFile(folder, 'sequences', name).trim().split('\n');
  return lines.slice(1).map((line) => line.split('\t'));
}

export interface Labelled<T = string> {
  label: string;
  sequence: T;
}

export const readLetterContours = (folder: string): Labelled[] =>
  readRows(folder, 'letter_chaincodes.tsv').map(([label = '', sequence = '']) => ({ label, sequence }));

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
