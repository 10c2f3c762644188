// What the fuzz tests share. They are seeded and quick. FUZZ_SECONDS runs each for that long instead, from
// FUZZ_SEED or a new seed, and reports how many inputs it got and the slowest.
import assert from 'node:assert/strict';
import fc from 'fast-check';

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const SEED = Number(process.env.FUZZ_SEED ?? (SECONDS > 0 ? Date.now() % 2 ** 31 : 1));

const hasNaN = (value) =>
  Number.isNaN(value) ||
  (typeof value === 'object' &&
    value !== null &&
    (value instanceof Map ? [...value.values()] : Object.values(value)).some(hasNaN));

/** What an engine says when a check is missing, rather than what a check says. */
const UNCHECKED =
  /Cannot (read|convert|destructure|use|mix)|is not (a function|iterable)|Invalid ((typed )?array|string) length|invalid type|null pointer|Maximum call/;

/** The result of `work`, or its error. Either must be sound: no NaN, and no error but one of our own checks. */
export async function outcomeOf(work) {
  let result;
  try {
    result = await work();
  } catch (error) {
    if (!['TypeError', 'RangeError', 'ReadError'].includes(error.name) || UNCHECKED.test(error.message))
      throw error;
    return { error };
  }
  assert.ok(!hasNaN(result), 'it gave NaN');
  return { result };
}

export async function fuzz(test, runs, inputs, property) {
  let [count, slowest] = [0, 0];
  const timed = async (input) => {
    const before = process.cpuUsage();
    await property(input);
    [count, slowest] = [count + 1, Math.max(slowest, process.cpuUsage(before).user / 1000)];
  };
  const length =
    SECONDS > 0 ? { numRuns: 2 ** 31, interruptAfterTimeLimit: 1000 * SECONDS } : { numRuns: runs };
  await fc.assert(fc.asyncProperty(inputs, timed), { seed: SEED, ...length });
  if (SECONDS > 0)
    test.diagnostic(`${count} inputs from seed ${SEED}, of which the slowest took ${Math.ceil(slowest)} ms`);
}

// prettier-ignore
export const oddValues = fc.constantFrom(
  undefined, null, true, false, NaN, Infinity, -Infinity, 0, -0, -1, 1, 2, 0.5, 65, 1e-320, 1e-100, 1e100, 1e308, 2 ** 32, 2 ** 53,
  '', 'a', '\ud800', '__proto__', 'aa'.repeat(40), [], [[]], [[], []], [null], Array(3), [0], [NaN, 1], ['a', 1], {}, { length: -1 },
  { length: 3 }, { kind: 'none' }, Object.create(null), new Uint8Array(4), new Float64Array(0), new DataView(new ArrayBuffer(8)),
  BigInt64Array.of(1n), 1n, Symbol.iterator, () => 1, new Map(), new Date(0),
);

function replaced(value, [step, ...steps], odd) {
  const keys = Array.isArray(value) || value?.constructor === Object ? Object.keys(value) : [];
  if (step === undefined || keys.length === 0) return odd;
  const [copy, key] = [Array.isArray(value) ? [...value] : { ...value }, keys[step % keys.length]];
  return Object.assign(copy, { [key]: replaced(value[key], steps, odd) });
}

/** Copies of a sound array or object, with one or two parts at any depth replaced by something odd. */
export const damagedCopies = (sound) =>
  fc
    .array(fc.tuple(fc.array(fc.nat(999), { minLength: 1, maxLength: 8 }), oddValues), {
      minLength: 1,
      maxLength: 2,
    })
    .map((faults) => faults.reduce((value, [path, odd]) => replaced(value, path, odd), sound));

/** Copies of sound texts with a few stretches cut out, doubled, or replaced by scraps, which may be repeated. */
export function damagedTexts(texts, scraps) {
  const times = fc.oneof({ weight: 30, arbitrary: fc.constant(1) }, fc.constantFrom(2, 300, 20_000));
  const scrap = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(undefined, ...scraps) },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(99_999)), fc.constantFrom(0, 0, 1, 1, 5, 30), scrap, times);
  const apply = (text, [place, length, scrap, count]) => {
    const at = place % (text.length + 1);
    const stretch = text.slice(at, at + length);
    return text.slice(0, at) + (scrap ?? stretch + stretch).repeat(count) + text.slice(at + length);
  };
  const edited = fc.tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 4 }));
  const whole = edited.map(([text, edits]) => edits.reduce(apply, text));
  const cut = fc
    .tuple(fc.constantFrom(...texts), fc.nat(999))
    .map(([text, end]) => text.slice(0, end % text.length));
  return fc.oneof({ weight: 15, arbitrary: whole }, cut);
}
