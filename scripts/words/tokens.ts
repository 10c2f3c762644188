// Splits sentences as `src/text/language/context.rs` splits what it reads.

const TOKEN = /[\p{L}\d]+(?:'[\p{L}\d]+)*|[.!?,;:]/gu;

/** What stands for any number, for the end of a sentence, and for other punctuation. */
export const [NUMBER, STOP, PAUSE] = ['0', '.', ','];

export const isWord = (token: string): boolean => /^\p{L}/u.test(token);

/** A sentence's words as they are written, and its numbers and punctuation. It always ends with a stop. */
export function tokensOf(sentence: string): string[] {
  const found = sentence.normalize('NFC').replaceAll('’', "'").match(TOKEN) ?? [];
  const tokens = found.map((token) =>
    isWord(token) ? token : /^\d/.test(token) ? NUMBER : '.!?'.includes(token) ? STOP : PAUSE,
  );
  return tokens.at(-1) === STOP ? tokens : [...tokens, STOP];
}

/** What stands for a rare word, which is given in small letters. */
export const endingOf = (word: string): string => `*${word.slice(-2)}`;
