import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { Plugin } from 'vite';
import { root, runAside } from '../scripts/toolchain/shell.ts';

const FOLDER = join(root, 'build/reference');
const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** Serves the reference beside the demo. It is written when it is first asked for, so that it delays no start. */
export const reference: Plugin = {
  name: 'reference',
  configureServer(server) {
    let written: Promise<unknown> | undefined;
    server.middlewares.use('/reference', (request, response, next) => {
      const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
      written ??= runAside(process.execPath, ['--import', 'tsx', 'scripts/reference.ts', FOLDER]);
      written
        .then(async () => {
          const body = await readFile(join(FOLDER, path)).catch(() => undefined);
          if (body === undefined) return next();
          response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
        })
        .catch((error: unknown) => {
          written = undefined;
          next(error);
        });
    });
  },
};
