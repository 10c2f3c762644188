import type { Collection } from './storage.js';

/** JSON that cannot end the script element it stands in. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** A page that recognises the same gestures, with a bundler or without. */
export function snippet({ starter, own }: Collection): string {
  const hasStarter = starter !== 'none';
  const entries = ['gesture', 'pad', ...(hasStarter ? ['templates'] : [])];
  const paths = entries.map(
    (entry) => `    "sumpaths/${entry}": "./node_modules/sumpaths/dist/esm/${entry}.js"`,
  );
  return [
    '<!-- npm install sumpaths. With a bundler, leave out the import map. -->',
    '<meta charset="utf-8" />',
    '<script type="importmap">',
    `  { "imports": {\n${paths.join(',\n')}\n  } }`,
    '</script>',
    '<gesture-pad style="border: 1px solid"></gesture-pad>',
    '<output></output>',
    '<script type="module">',
    "  import { Recognizer } from 'sumpaths/gesture';",
    ...(hasStarter ? [`  import { ${starter} } from 'sumpaths/templates';`] : []),
    "  import 'sumpaths/pad';",
    '',
    `  const recognizer = new Recognizer()${hasStarter ? `.addAll(${starter})` : ''};`,
    ...own.map(({ label, strokes }) => `  recognizer.add(${literal(label)}, ${literal(strokes)});`),
    "  document.querySelector('gesture-pad').addEventListener('gesture', ({ detail }) => {",
    "    document.querySelector('output').textContent = recognizer.recognize(detail.strokes).label ?? 'No match';",
    '  });',
    '</script>',
    '',
  ].join('\n');
}
