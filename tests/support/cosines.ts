/**
 * Converts a kernel's matrix of ln(1 + k) to its matrix at `scale: 'normalized'`, without computing the kernel again.
 */
export function cosines(logs: Float64Array): Float64Array {
  const size = Math.sqrt(logs.length);
  const logCounts = logs.map((log) => log + Math.log(-Math.expm1(-log)));
  const own = (item: number) => logCounts[item * (size + 1)] ?? NaN;
  return logCounts.map((logCount, at) =>
    logCount === -Infinity ? 0 : Math.exp(logCount - (own(Math.floor(at / size)) + own(at % size)) / 2),
  );
}
