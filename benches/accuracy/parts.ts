// What each part of the recogniser adds. Parts are switched off in a wasm build that is never published.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Stroke } from 'sumpaths';
import { buildWasm, wasmFolder } from '../../scripts/package/wasm.js';
import { wasmToolchain } from '../../scripts/toolchain/wasm.js';
import { printErrors, sumpaths, type Sets } from './errors.js';
import type { Learner } from './protocol.js';

interface Bindings {
  initSync(source: { module: Uint8Array }): void;
  Recognizer: {
    without(part: string): {
      add(label: number, packed: number[]): void;
      recognize(packed: number[], limit: number): Float64Array;
    };
  };
}

const PARTS = {
  Alignment: 'without the alignment',
  Embedding: 'with the embedding only as a shortlist',
  Warping: 'without warping',
  Retracing: 'without retracing',
  Deslanting: 'without deslanting',
  LengthAllowance: 'without the length allowance',
  Pooling: 'without pooling',
};

const pack = (strokes: Stroke[]): number[] => strokes.flatMap((stroke) => [stroke.length, ...stroke.flat()]);

export async function printParts(sets: Sets): Promise<void> {
  buildWasm('ablation', wasmToolchain());
  const folder = wasmFolder('ablation');
  const bindings = (await import(pathToFileURL(join(folder, 'sumpaths.js')).href)) as Bindings;
  bindings.initSync({ module: readFileSync(join(folder, 'sumpaths.wasm')) });

  const without =
    (part: string): Learner =>
    (templates) => {
      const labels = [...new Set(templates.map(({ label }) => label))];
      const recognizer = bindings.Recognizer.without(part);
      for (const { label, strokes } of templates) recognizer.add(labels.indexOf(label), pack(strokes));
      return (strokes) => labels[recognizer.recognize(pack(strokes), 1)[1] ?? -1];
    };
  printErrors('Parts', sets, [
    ['best path alone (θ = ∞)', sumpaths({ theta: Infinity })],
    ['θ = 1', sumpaths({ theta: 1 })],
    ...Object.entries(PARTS).map(([part, name]): [string, Learner] => [name, without(part)]),
    ['`direction: false`', sumpaths({ direction: false })],
    ['`direction: true`', sumpaths({ direction: true })],
    ["`rotation: 'any'`", sumpaths({ rotation: 'any' })],
  ]);
}
