/** The measure of the "did you mean" recipe in docs/search.md, which the demo uses and the benchmark measures. */
export const DID_YOU_MEAN = {
  kind: 'levenshtein',
  transpositions: true,
  ignore: ['case', 'accents'],
  costs: { insert: 0.75, transpose: 0.75 },
} as const;
