import { traceContour } from 'sumpaths';
import { readBitmaps, type Labelled } from '../support/data.js';

/** The MPEG-7 contours as turns among four directions, each from a random start. */
export const readSilhouettes = (folder: string, random: () => number): Labelled<Uint8Array>[] =>
  readBitmaps(folder, 'mpeg7_silhouettes.jsonl').map(({ label, sequence }) => {
    const code = [...traceContour(sequence, { directions: 4, relative: true })];
    const start = Math.floor(random() * code.length);
    return { label, sequence: Uint8Array.from([...code.slice(start), ...code.slice(0, start)]) };
  });
