// The quickest checks come first, so that most mistakes are reported within seconds.
import { buildPackage } from './package/index.js';
import { NATIVE_CRATES } from './toolchain/cargo.js';
import { linterPython, trainingFolder } from './toolchain/python.js';
import {
  announce,
  main,
  output,
  run,
  runAside,
  runNodeAside,
  together,
  type Environment,
} from './toolchain/shell.js';
import { WASM_TARGET, wasmCompiler } from './toolchain/wasm.js';

function ensureComponent(subcommand: string, component: string): void {
  if (output('cargo', [subcommand, '--version']) === undefined)
    run('rustup', ['component', 'add', component]);
}

async function lintTraining(): Promise<void> {
  const python = linterPython();
  for (const command of [['ruff', 'check'], ['ruff', 'format', '--check'], ['mypy']])
    await runAside(python, ['-m', ...command], { cwd: trainingFolder });
}

async function lintRust(wasm: Environment): Promise<void> {
  // Called by name, so that PATH decides which toolchain's clippy runs.
  const clippy = (args: string[], env?: Environment) =>
    runAside('cargo-clippy', ['clippy', '--quiet', ...args, '--', '--deny', 'warnings'], { env });
  await clippy([...NATIVE_CRATES, '--all-targets']);
  await clippy(['--target', WASM_TARGET, '--all-targets', '--features', 'wasm,wasm-text,ablation'], wasm);
  await clippy(['--target', WASM_TARGET, '--package', 'inflater'], wasm);
  // Code can be unused with a single feature, and used with all of them.
  for (const feature of ['wasm-distance', 'wasm-gesture', 'wasm-text'])
    await clippy(['--target', WASM_TARGET, '--features', feature], wasm);
  const env = { ...process.env, RUSTDOCFLAGS: '--deny warnings' };
  await runAside('cargo', ['doc', '--quiet', '--no-deps', '--features', 'serde'], { env });
}

/** The build checks the package's own types, and writes those that the demo and the benchmarks import. */
async function lintTypeScript(wasm: Environment): Promise<void> {
  await buildPackage(wasm);
  await together(
    runNodeAside('node_modules/typescript/bin/tsc', ['--project', '.']),
    runNodeAside('node_modules/eslint/bin/eslint.js', ['--max-warnings', '0', '.']),
  );
}

await main(async () => {
  const wasm = wasmCompiler();
  ensureComponent('fmt', 'rustfmt');
  ensureComponent('clippy', 'clippy');
  announce('rustfmt, Prettier, the layers, ruff and mypy');
  await together(
    runAside('cargo', ['fmt', '--all', '--check']),
    runNodeAside('node_modules/prettier/bin/prettier.cjs', ['--check', '--log-level', 'warn', '.']),
    runAside(process.execPath, ['--import', 'tsx', 'scripts/layers/check.ts']),
    lintTraining(),
  );
  announce('clippy, rustdoc, tsc and ESLint');
  await together(lintRust(wasm), lintTypeScript(wasm));
});
