import { join } from 'node:path';
import { announce, main, root } from '../toolchain/shell.js';
import { rustViolations } from './rust.js';
import { typescriptViolations } from './typescript.js';

await main(async () => {
  announce('Checking that imports point one way');
  const folders = ['js', 'scripts', 'www', 'benches', 'tests'];
  const found = [...rustViolations(join(root, 'src')), ...(await typescriptViolations(root, folders))];
  if (found.length > 0) throw new Error(`Imports against docs/architecture.md:\n${found.join('\n')}`);
});
