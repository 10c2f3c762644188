export type Random = () => number;

/** The Park-Miller generator, in (0, 1). */
export function seeded(seed: number): Random {
  const modulus = 2 ** 31 - 1;
  return () => {
    seed = (seed * 48271) % modulus;
    return seed / modulus;
  };
}
