import { existsSync, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Plugin } from 'vite';
import { root, runAside } from '../scripts/toolchain/shell.ts';

export const REFERENCE_FOLDER = join(root, 'build/reference');
const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};
const WAITING_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8" /><meta http-equiv="refresh" content="1" />
<meta name="viewport" content="width=device-width" /><link rel="icon" href="../icon.svg" /><title>sumpaths reference</title>
<p>The reference is being written. It will open here in a few seconds.</p></html>`;

/** When a file last changed in some folders of the project, in milliseconds. */
export function lastChangeIn(...folders: string[]): number {
  const entries = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, withFileTypes: true }),
  );
  const files = entries.filter((entry) => entry.isFile());
  return Math.max(...files.map(({ parentPath, name }) => statSync(join(parentPath, name)).mtimeMs));
}

function isUpToDate(): boolean {
  // TypeDoc writes its assets after its pages.
  const last = join(REFERENCE_FOLDER, 'assets/search.js');
  return existsSync(last) && statSync(last).mtimeMs > lastChangeIn('js', 'scripts');
}

/** Serves the reference beside the demo. If its sources have changed, it is written while the demo is in use. */
export const reference: Plugin = {
  name: 'reference',
  configureServer(server) {
    let isReady = isUpToDate();
    let failure: unknown;
    if (!isReady)
      runAside(process.execPath, ['--import', 'tsx', 'scripts/reference.ts', REFERENCE_FOLDER]).then(
        () => (isReady = true),
        (error: unknown) => (failure = error),
      );
    server.middlewares.use('/reference', (request, response, next) => {
      if (failure) return next(failure);
      if (!isReady) return void response.writeHead(200, { 'content-type': 'text/html' }).end(WAITING_PAGE);
      const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
      readFile(join(REFERENCE_FOLDER, path)).then(
        (body) => response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body),
        () => next(),
      );
    });
  },
};
