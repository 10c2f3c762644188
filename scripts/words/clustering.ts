// Sorts words into classes by the exchange algorithm (Kneser and Ney 1993). Each word in turn moves to the class that
// makes the corpus likeliest under a class bigram model.

const PASSES = 8;

/** A pair of words by their indices, and its count. */
export type Pair = readonly [first: number, second: number, count: number];

const xLogX = (count: number): number => (count > 0 ? count * Math.log(count) : 0);

/** A table of counts with a row and a column for each class. */
export class ClassPairs {
  private readonly counts: Float64Array;

  constructor(readonly size: number) {
    this.counts = new Float64Array(size * size);
  }

  at(first: number, second: number): number {
    return this.counts[first * this.size + second] ?? 0;
  }

  add(first: number, second: number, count: number): void {
    this.counts[first * this.size + second] = this.at(first, second) + count;
  }
}

/** `counts` has each word's count, commonest first. Gives each word's class, and the counts by class. */
export function cluster(counts: readonly number[], pairs: readonly Pair[], size: number) {
  const classes = counts.map((_, word) => Math.min(word, size - 1));
  const classOf = (word: number) => classes[word] ?? 0;
  const [table, totals] = [new ClassPairs(size), new Array<number>(size).fill(0)];
  const own = counts.map((): Pair[] => []);
  for (const pair of pairs) {
    table.add(classOf(pair[0]), classOf(pair[1]), pair[2]);
    for (const word of new Set([pair[0], pair[1]])) own[word]?.push(pair);
  }
  counts.forEach((count, word) => (totals[classOf(word)] = (totals[classOf(word)] ?? 0) + count));

  for (let pass = 0; pass < PASSES; pass++)
    counts.forEach((count, word) => {
      // The word's pairs by the other word's class, where -1 stands for the word itself.
      const grouped = new Map<number, Pair>();
      for (const [first, second, times] of own[word] ?? []) {
        const [a, b] = [first === word ? -1 : classOf(first), second === word ? -1 : classOf(second)];
        const key = a * (size + 1) + b;
        grouped.set(key, [a, b, times + (grouped.get(key)?.[2] ?? 0)]);
      }
      const neighbours = [...grouped.values()];
      /** Puts the word into a class, or with a sign of -1 takes it out, and gives the change in log likelihood. */
      const move = (to: number, sign: number): number => {
        const total = totals[to] ?? 0;
        let gain = 2 * (xLogX(total) - xLogX((totals[to] = total + sign * count)));
        for (const [a, b, times] of neighbours) {
          const [first, second] = [a < 0 ? to : a, b < 0 ? to : b];
          gain += xLogX(table.at(first, second) + sign * times) - xLogX(table.at(first, second));
          table.add(first, second, sign * times);
        }
        return gain;
      };
      move(classOf(word), -1);
      const gains = totals.map((_, to) => (move(to, 1) - move(to, -1)) / 2);
      move((classes[word] = gains.indexOf(Math.max(...gains))), 1);
    });
  return { classes, table, totals };
}
