// A word list as text that gzip packs well. The words are sorted, and each is a capital that says how many letters
// to drop from the one before, and then the letters to add. After a space comes a digit for each word's frequency.

export type WeightedWord = readonly [word: string, frequency: number];

const CAPITAL_A = 65;
/** The frequency, for each million words, of the digit 0, and the ratio from one digit to the next. */
const RAREST = 0.025;
const RATIO = 4.5;

/** Words must be of small letters and apostrophes, and shorter than 26. */
export function packWords(entries: readonly WeightedWord[]): string {
  let [previous, words, digits] = ['', '', ''];
  for (const [word, frequency] of [...entries].sort(([a], [b]) => (a < b ? -1 : 1))) {
    let shared = 0;
    while (shared < word.length && word[shared] === previous[shared]) shared++;
    words += String.fromCharCode(CAPITAL_A + previous.length - shared) + word.slice(shared);
    digits += Math.max(0, Math.min(9, Math.round(Math.log(frequency / RAREST) / Math.log(RATIO))));
    previous = word;
  }
  return `${words} ${digits}`;
}

export function* unpackWords(packed: string): Generator<WeightedWord, undefined> {
  const [words = '', digits = ''] = packed.split(' ');
  let [word, index] = ['', 0];
  for (const change of words.split(/(?=[A-Z])/)) {
    word = word.slice(0, word.length - change.charCodeAt(0) + CAPITAL_A) + change.slice(1);
    yield [word, RAREST * RATIO ** Number(digits[index++])];
  }
}
