// Loads the recogniser's ablation build, which is never published. It can switch components off, and exposes raw
// scores.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Gesture, RecognizerOptions, Stroke } from 'sumpaths';
import { buildModules, wasmFile, wasmFolder } from '../../scripts/package/wasm.js';
import { wasmCompiler } from '../../scripts/toolchain/wasm.js';

/** `without` names a component to switch off. */
type Options = RecognizerOptions & { without?: string };

interface Core {
  without(component: string): Core;
  add(label: number, packed: number[]): void;
  evidence(packed: number[]): Record<'labels' | 'scores' | 'evidence', Float64Array>;
  free(): void;
}

interface Bindings {
  initSync(source: { module: Uint8Array }): void;
  Recognizer: new (options: RecognizerOptions) => Core;
}

interface AblationRecognizer {
  /** The best labels with their log distances, and the features of the "no match" regression. */
  inspect(strokes: Stroke[]): { labels: (string | undefined)[]; scores: number[]; evidence: number[] };
  free(): void;
}

const pack = (strokes: Stroke[]): number[] => strokes.flatMap((stroke) => [stroke.length, ...stroke.flat()]);

/** Builds the module, and gives a function that teaches a recogniser in it. */
export async function ablationRecognizers(): Promise<
  (templates: Gesture[], options?: Options) => AblationRecognizer
> {
  await buildModules(['ablation'], wasmCompiler());
  const folder = wasmFolder('ablation');
  const bindings = (await import(pathToFileURL(join(folder, 'sumpaths.js')).href)) as Bindings;
  bindings.initSync({ module: readFileSync(wasmFile('ablation')) });
  return (templates, { without = '', ...options } = {}) => {
    const labels = [...new Set(templates.map(({ label }) => label))];
    const core = new bindings.Recognizer(options).without(without);
    for (const { label, strokes } of templates) core.add(labels.indexOf(label), pack(strokes));
    return {
      inspect(strokes) {
        const found = core.evidence(pack(strokes));
        return {
          labels: [...found.labels].map((label) => labels[label]),
          scores: [...found.scores],
          evidence: [...found.evidence],
        };
      },
      free: () => core.free(),
    };
  };
}
