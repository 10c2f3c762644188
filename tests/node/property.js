import fc from 'fast-check';

/** Checks `property` on `runs` inputs, the same ones every time. A failure is shrunk to a small input. */
export const forAll = (runs, inputs, property) =>
  fc.assert(fc.property(...inputs, property), { numRuns: runs, seed: 1 });

export const texts = (alphabet, maxLength, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: 'max' });

export const listsOf = (items, length) => fc.array(items, { minLength: length, maxLength: length });
