import type { Random } from '../../www/shared/random.js';

export { seeded, type Random } from '../../www/shared/random.js';

/** A copy in Fisher-Yates order, filled from the end. */
export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const copy = items.slice();
  for (let size = copy.length; size > 1; size--) {
    const chosen = Math.floor(random() * size);
    const item = copy[chosen] as T;
    copy[chosen] = copy[size - 1] as T;
    copy[size - 1] = item;
  }
  return copy;
}

export function randomText(length: number, alphabet: string, random: Random): string {
  return Array.from({ length }, () => alphabet[Math.floor(random() * alphabet.length)]).join('');
}
