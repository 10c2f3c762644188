// workerd is the runtime of Cloudflare Workers. It forbids compiling wasm from bytes, and imports it as a module.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import test from 'node:test';
import { freshProject } from './support.js';

const { default: workerd } = createRequire(import.meta.url)('workerd');
const { run, write } = freshProject();

const RECOGNIZE =
  "new entry.Recognizer().addAll([{ label: 'v', strokes: [[0, 0], [1, 2], [2, 0]] }]).recognize([[0, 0], [2, 5], [4, 0]]).label";
const READ =
  "new entry.TextReader({ characters: '0123456789' }).read([[[0, 0], [0, 40]], [[15, 0], [40, 0], [25, 40]]]).text";

/** What `body` returns in a worker that has imported `entry`, and `wasm` as a module. */
function inWorker(entry, wasm, body) {
  const contents = (name) => readFileSync(new URL(import.meta.resolve(name)));
  write({
    'entry.js': contents(entry),
    'module.wasm': contents(wasm),
    'worker.js': `import * as entry from 'entry.js'; import wasm from 'module.wasm';
      export default { async test() { console.log(await (async () => { ${body} })()); } };`,
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (compatibilityDate = "2025-01-01", modules = [
        (name = "worker.js", esModule = embed "worker.js"),
        (name = "entry.js", esModule = embed "entry.js"),
        (name = "module.wasm", wasm = embed "module.wasm"),
      ]))]);`,
  });
  return run(workerd, 'test', 'config.capnp');
}

for (const [entry, wasm, call, expected] of [
  ['sumpaths', 'sumpaths/sumpaths.wasm', RECOGNIZE, 'v'],
  ['sumpaths/distance', 'sumpaths/distance.wasm', "entry.levenshtein('kitten', 'sitting')", '3'],
  ['sumpaths/gesture', 'sumpaths/gesture.wasm', RECOGNIZE, 'v'],
  ['sumpaths/text', 'sumpaths/text.wasm', READ, '17'],
]) {
  test(`${entry}/slim runs in workerd`, () => {
    assert.equal(
      inWorker(`${entry}/slim`, wasm, `await entry.init(wasm); return String(${call});`),
      expected,
    );
  });

  test(`${entry} points to its slim twin in workerd`, () => {
    const message = inWorker(entry, wasm, `try { ${call}; } catch (error) { return error.message; }`);
    assert.match(message, new RegExp(`could not start.*'${entry}/slim'.*'${wasm}'`));
    assert.doesNotMatch(message, /Content Security Policy/);
  });
}
