// Other work on the machine disturbs CPU time far less than it does the clock.

const MIN_SECONDS = 0.25;

export function cpuSeconds(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The mean CPU time of `work`. Short work is repeated, and its first run, which includes compiling, is left out. */
export function meanCpuSeconds(work: () => unknown): number {
  const first = cpuSeconds(work);
  if (first >= MIN_SECONDS) return first;
  let [seconds, runs] = [0, 0];
  for (; seconds < MIN_SECONDS; runs++) seconds += cpuSeconds(work);
  return seconds / runs;
}
