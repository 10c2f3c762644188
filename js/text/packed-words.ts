// A word list by front coding. The words are sorted, and each is a capital that says how many letters to drop from
// the one before, and then the small letters to add. After a space comes a letter for each word's frequency, which
// is a capital if the word has one.

export type WeightedWord = readonly [word: string, frequency: number];

const [CAPITAL_A, SMALL_A] = [65, 97];
/** The frequency, for each million words, that "a" stands for. Each later letter doubles it. */
const RAREST = 0.02;

/** A word has at most 25 characters, of which only the first may be a capital. */
export function packWords(entries: readonly WeightedWord[]): string {
  let [previous, words, levels] = ['', '', ''];
  const sorted = entries.map(([given, frequency]) => ({ given, word: given.toLowerCase(), frequency }));
  for (const { given, word, frequency } of sorted.sort((a, b) => (a.word < b.word ? -1 : 1))) {
    let shared = 0;
    while (shared < word.length && word[shared] === previous[shared]) shared++;
    words += String.fromCharCode(CAPITAL_A + previous.length - shared) + word.slice(shared);
    levels += String.fromCharCode(
      (given === word ? SMALL_A : CAPITAL_A) + Math.round(Math.log2(frequency / RAREST)),
    );
    previous = word;
  }
  return `${words} ${levels}`;
}

/** Each word in small letters, its frequency, and whether it is usually written with a capital. */
export function* unpackWords(packed: string): Generator<[string, number, boolean], undefined> {
  const [words = '', levels = ''] = packed.split(' ');
  let [word, index] = ['', 0];
  for (const change of words.split(/(?=[A-Z])/)) {
    word = word.slice(0, word.length - change.charCodeAt(0) + CAPITAL_A) + change.slice(1);
    const level = levels.charCodeAt(index++);
    yield [word, RAREST * 2 ** (level - (level < SMALL_A ? CAPITAL_A : SMALL_A)), level < SMALL_A];
  }
}
