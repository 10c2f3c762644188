import { STARTERS, type Collection } from './collection.js';

/** JSON that cannot end the script element it stands in. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** A page that recognises the same gestures, with a bundler or without. */
export function snippet({ starter, own }: Collection, displaced: string[]): string {
  const sets = STARTERS[starter];
  const entries = ['gesture', 'pad', ...(sets.length > 0 ? ['templates'] : [])];
  const paths = entries.map(
    (entry) => `    "sumpaths/${entry}": "./node_modules/sumpaths/dist/esm/${entry}.js"`,
  );
  return [
    '<!doctype html>',
    '<!--',
    '  1. In a clone of sumpaths, run: npm pack',
    '  2. In your own folder, run: npm init -y && npm install path/to/sumpaths-*.tgz',
    '  3. Save this there as index.html, and serve the folder, for example with: npx vite',
    '-->',
    '<meta charset="utf-8" />',
    '<meta name="viewport" content="width=device-width, initial-scale=1" />',
    '<title>My gestures</title>',
    '<script type="importmap">',
    `  { "imports": {\n${paths.join(',\n')}\n  } }`,
    '</script>',
    '<gesture-pad style="border: 1px solid"></gesture-pad>',
    '<output>Draw in the box.</output>',
    '<script type="module">',
    "  import { Recognizer } from 'sumpaths/gesture';",
    ...(sets.length > 0 ? [`  import { ${sets.join(', ')} } from 'sumpaths/templates';`] : []),
    "  import 'sumpaths/pad';",
    '',
    `  const recognizer = new Recognizer()${sets.map((set) => `.addAll(${set})`).join('')};`,
    ...displaced.map((label) => `  recognizer.remove(${literal(label)});`),
    ...own.map(({ label, strokes }) => `  recognizer.add(${literal(label)}, ${literal(strokes)});`),
    "  document.querySelector('gesture-pad').addEventListener('gesture', ({ detail }) => {",
    "    document.querySelector('output').textContent = recognizer.recognize(detail.strokes).label ?? 'No match';",
    '  });',
    '</script>',
    '',
  ].join('\n');
}
