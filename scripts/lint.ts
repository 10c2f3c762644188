import { buildPackage } from './package/index.js';
import { linterPython, trainingFolder } from './toolchain/python.js';
import { announce, main, output, run, runNode } from './toolchain/shell.js';
import { WASM_TARGET, wasmCompiler } from './toolchain/wasm.js';

const DENY_WARNINGS = ['--', '--deny', 'warnings'];

function ensureComponent(subcommand: string, component: string): void {
  if (output('cargo', [subcommand, '--version']) === undefined)
    run('rustup', ['component', 'add', component]);
}

function lintTraining(): void {
  announce('The trainer: ruff and mypy');
  const python = linterPython();
  for (const command of [['ruff', 'check'], ['ruff', 'format', '--check'], ['mypy']])
    run(python, ['-m', ...command], { cwd: trainingFolder });
}

await main(async () => {
  run(process.execPath, ['--import', 'tsx', 'scripts/layers/check.ts']);
  const env = wasmCompiler();
  ensureComponent('fmt', 'rustfmt');
  ensureComponent('clippy', 'clippy');
  announce('rustfmt and clippy');
  run('cargo', ['fmt', '--all', '--check']);
  run('cargo', [
    'clippy',
    '--quiet',
    '--workspace',
    '--all-targets',
    '--features',
    'serde',
    ...DENY_WARNINGS,
  ]);
  run('cargo', ['doc', '--quiet', '--no-deps'], { env: { ...process.env, RUSTDOCFLAGS: '--deny warnings' } });
  // Called by name, so that PATH decides which toolchain's clippy runs.
  for (const features of ['wasm-distance', 'wasm-gesture', 'wasm-text', 'wasm,ablation']) {
    const target = ['--all-targets', '--target', WASM_TARGET, '--features', features];
    run('cargo-clippy', ['clippy', '--quiet', ...target, ...DENY_WARNINGS], { env });
  }
  lintTraining();
  // The build checks the package's own types, and makes those that the demo and the benchmarks import.
  await buildPackage(env);
  announce('tsc, ESLint and Prettier');
  runNode('node_modules/typescript/bin/tsc', ['--project', '.']);
  runNode('node_modules/eslint/bin/eslint.js', ['--max-warnings', '0', '.']);
  runNode('node_modules/prettier/bin/prettier.cjs', ['--check', '--log-level', 'warn', '.']);
});
