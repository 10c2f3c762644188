// Both elements in a React app, from the packed tarball.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import * as esbuild from 'esbuild';
import { root } from '../../scripts/toolchain/shell.ts';
import { PHONE, startSite, writeOn } from '../browser/support.js';
import { written } from '../support/ink/writing.ts';
import { freshProject } from './support.js';

const { folder, npm, run, write } = freshProject();
npm(
  'install',
  '--offline',
  '--no-audit',
  `./${npm('pack', '--ignore-scripts', '--silent', root).split('\n').at(-1)}`,
);
for (const name of ['react', 'react-dom', 'scheduler', 'csstype', '@types/react'])
  cpSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), { recursive: true });
const site = await startSite({ folders: { '/app/': folder } });

write({
  'app.tsx': `import { useRef, useState } from 'react';
    import 'sumpaths/input';
    import 'sumpaths/pad';
    import type { GesturePad } from 'sumpaths/pad';

    export function App() {
      const [[code, setCode], [strokes, setStrokes], pad] = [useState(''), useState(0), useRef<GesturePad>(null)];
      return (
        <>
          <input id="code" value={code} onChange={({ target }) => setCode(target.value.toUpperCase())} />
          <button onClick={() => setCode('')}>Reset</button>
          <handwriting-input for="code" className="wide" messages={{ hint: 'Code' }} />
          <gesture-pad id="pad" ref={pad} pause={Infinity} onstroke={({ detail }) => setStrokes(detail.strokes.length)} />
          <output>{code} {strokes}</output>
        </>
      );
    }
    // @ts-expect-error The types are real.
    export const wrong = <handwriting-input for={1} />;`,
  'main.jsx': `import { StrictMode } from 'react'; import { createRoot } from 'react-dom/client'; import { App } from './app';
    createRoot(document.body.appendChild(document.createElement('div'))).render(<StrictMode><App /></StrictMode>);`,
});

test('their JSX types check', () => {
  const options =
    '--noEmit --strict --jsx react-jsx --target es2022 --module esnext --moduleResolution bundler';
  assert.equal(
    run(process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options.split(' '), 'app.tsx'),
    '',
  );
});

test("a controlled input follows the ink, and the ink follows the app's state", async (t) => {
  await esbuild.build({
    absWorkingDir: folder,
    entryPoints: ['main.jsx'],
    bundle: true,
    jsx: 'automatic',
    outfile: 'app.js',
  });
  const html =
    '<meta name="viewport" content="width=device-width"><script type="module" src="/app/app.js"></script>';
  const page = await site.open(t, site.serve(html), PHONE);
  await page.getByText('Code', { exact: true }).waitFor();
  await writeOn(page, 'handwriting-input gesture-pad', written('hand'));
  await writeOn(page, '#pad', written('4'));
  // React renders the state that a custom event sets in a later task.
  await page.getByText(`HAND ${written('4').length}`, { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Reset' }).tap();
  await writeOn(page, 'handwriting-input gesture-pad', written('the'));
  assert.equal(await page.inputValue('#code'), 'THE');
});
