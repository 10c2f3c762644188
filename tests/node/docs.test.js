// Runs every `js` block of the docs. A line that ends in `// → value` is checked, and `…` ends a number's digits.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import test from 'node:test';
import { ENTRIES } from '../support/entries.ts';

const root = new URL('../../', import.meta.url);
const scratch = new URL('build/examples/', root);
const pages = [
  'README.md',
  ...readdirSync(new URL('docs', root)).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];
const read = (page) => readFileSync(new URL(page, root), 'utf8');

function withChecks(code) {
  const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, (_, expression, value) =>
    value.endsWith('…')
      ? `assert.equal(String(${expression}).slice(0, ${value.length - 1}), '${value.slice(0, -1)}');`
      : `assert.deepEqual(${expression}, ${value});`,
  );
  return `import assert from 'node:assert/strict';\n${checked}`;
}

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```js\r?\n(.*?)^```/gms)].map(([, code], index) => ({ page, code, index })),
);

test('every example is found', () => {
  assert.ok(examples.length > 0);
  assert.equal(examples.length, pages.flatMap((page) => read(page).match(/```js\b/g) ?? []).length);
});

mkdirSync(scratch, { recursive: true });
for (const { page, code, index } of examples) {
  test(`example ${index + 1} of ${page} gives what it says`, async () => {
    const checked = withChecks(code);
    assert.match(checked, /^assert\./m);
    const file = new URL(`${page.replace(/\W/g, '-')}-${index}.mjs`, scratch);
    writeFileSync(file, checked);
    await import(file);
  });
}

test('every link leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => new URL(path, new URL(page, root))),
  );
  assert.ok(links.length > 0);
  assert.deepEqual(links.filter((link) => !existsSync(link)).map(String), []);
});

test('the API page names every entry and export', async () => {
  const names = (await Promise.all(ENTRIES.map((entry) => import(entry)))).flatMap(Object.keys);
  assert.deepEqual(
    [...ENTRIES, ...names].filter(
      (name) => !new RegExp(`\`(new |await )?${name}\\b`).test(read('docs/api.md')),
    ),
    [],
  );
});
