import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { buildForDemo } from './package/index.js';
import { announce, main, root } from './toolchain/shell.js';
import { wasmCompiler } from './toolchain/wasm.js';

await main(async () => {
  const { values } = parseArgs({ options: { port: { type: 'string' }, host: { type: 'string' } } });
  await buildForDemo(wasmCompiler());
  announce('Serving the demo (Ctrl+C stops it)');
  const port = values.port ?? process.env.PORT;
  const server = { host: values.host, port: port === undefined ? undefined : Number(port) };
  const vite = await createServer({ root: join(root, 'www'), server, clearScreen: false });
  await vite.listen();
  vite.printUrls();
});
