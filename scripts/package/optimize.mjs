// Optimises one module: `optimize.mjs <input> <output> [small]`. It is a process of its own, so that it runs while
// cargo compiles the next, and plain JavaScript, because tsx takes ten seconds to read binaryen.
import { readFileSync, writeFileSync } from 'node:fs';
import binaryen from 'binaryen';

/** The standard library's functions that end in a panic, or in running out of memory. */
const PANICS =
  /^<?(core|alloc|std)\b.*(::panic(king::|_)|_fail(ed)?\b|::handle_(alloc_)?error\b|::capacity_overflow\b)/;
/** wasm-bindgen leaves these in the table of every module, though no binding passes a closure or a future. */
const UNUSED = /^(js_sys\b.*::futures|wasm_bindgen\b.*::closures)::/;

/** A module with no panic hook never shows a panic's message, so it may trap at once, and need not build one. */
function trapOnPanic(module) {
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const func = module.getFunctionByIndex(index);
    const { name, body, results } = binaryen.getFunctionInfo(func);
    if (body && ((PANICS.test(name) && results === binaryen.none) || UNUSED.test(name)))
      binaryen.Function.setBody(func, module.unreachable());
  }
}

/** Nor does it need the places of its panics. Each is four words: a file name's address and length, a line, a column. */
function erasePanicPlaces(module, wasm) {
  const { offset, data } = module.getDataSegmentInfo(module.getDataSegmentByIndex(0));
  const constants = Buffer.from(data);
  const erased = wasm.subarray(wasm.indexOf(constants));
  for (let place = 0; place + 16 <= constants.length; place += 4) {
    const start = constants.readUInt32LE(place) - offset;
    const end = start + constants.readUInt32LE(place + 4);
    if (
      start >= 0 &&
      end < constants.length &&
      /^[\w./-]+\.rs\0$/.test(constants.toString('latin1', start, end + 1))
    )
      erased.fill(0, start, end).fill(0, place, place + 16);
  }
}

const [input, output, small] = process.argv.slice(2);
const wasm = readFileSync(input);
if (small) erasePanicPlaces(binaryen.readBinary(wasm), wasm);
const module = binaryen.readBinary(wasm);
if (small) trapOnPanic(module);
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(0);
// Keeps the calls between which an engine can move to optimised code.
binaryen.setOneCallerInlineMaxSize(100);
module.optimize();
module.runPasses(['strip-producers', 'strip-target-features']);
writeFileSync(output, module.emitBinary());
