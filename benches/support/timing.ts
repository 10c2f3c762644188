import { rounded } from './table.js';

const WARM_UP_MS = 300;
const SLICE_MS = 100;
const SLICES = 9;

/** Keeps results alive, so that the work cannot be optimised away. */
export let lastResult: unknown;

function microsecondsPerCall(work: () => unknown, duration: number): number {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1; performance.now() - start < duration; batch = Math.ceil(calls / 4)) {
    for (let call = 0; call < batch; call++) lastResult = work();
    calls += batch;
  }
  return (1000 * (performance.now() - start)) / calls;
}

export const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The median microseconds a call. */
export function time(work: () => unknown, slices = 5): number {
  microsecondsPerCall(work, SLICE_MS);
  return median(Array.from({ length: slices }, () => microsecondsPerCall(work, SLICE_MS)));
}

/** The median microseconds a call of each. They take turns, so that a busy machine slows both alike. */
export function race(ours: () => unknown, theirs: () => unknown): [ours: number, theirs: number] {
  for (const work of [ours, theirs]) microsecondsPerCall(work, WARM_UP_MS);
  const slices = Array.from({ length: SLICES }, () => ({
    ours: microsecondsPerCall(ours, SLICE_MS),
    theirs: microsecondsPerCall(theirs, SLICE_MS),
  }));
  return [median(slices.map((slice) => slice.ours)), median(slices.map((slice) => slice.theirs))];
}

/** One row of the speed table. `perCall` is how many of the named work one call does. */
export function raceRow(
  work: string,
  peer: string,
  ours: () => unknown,
  theirs: () => unknown,
  perCall = 1,
): string[] {
  const [ourTime, theirTime] = race(ours, theirs);
  return [
    work,
    rounded(ourTime / perCall),
    peer,
    rounded(theirTime / perCall),
    `${(theirTime / ourTime).toPrecision(3)}×`,
  ];
}
