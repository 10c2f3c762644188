// Chooses a language's words, their frequencies and their usual case.
import { Counts } from './counts.js';
import type { Sources } from './sources.js';
import { isWord, STOP } from './tokens.js';

const MILLION = 1e6;
/** A word that a corpus has once is rarer than that says, so this is taken off each count. */
const DISCOUNT = 0.8;
/** Subtitles count the halves of a contraction apart, so they may raise a word by no more than this. */
const MOST_SPOKEN_RATIO = 8;
/** Where there is a dictionary, a word that it lacks must be among the commonest in books, or a name seen this often. */
const FEWEST_FOR_A_NAME = 3;
/** A start such as the French "l'" is an elision if it comes before this many words. */
const FEWEST_AFTER_AN_ELISION = 30;
/** A word with an elision is listed whole if the corpus has it this often. */
const FEWEST_FOR_A_WHOLE = 10;
/** Frequencies are rounded to powers of two times this. */
const RAREST = 0.02;

const isListable = (word: string): boolean =>
  /^[a-zß-öø-ÿœ]+('[a-zß-öø-ÿœ]*)*$/.test(word) && word.length <= 25;
const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** For each word in small letters, the votes for its having a capital, less those against. */
function caseVotes({ sentences, bookWords, dictionary }: Sources): Counts {
  const votes = new Counts();
  const vote = (word: string, weight: number) =>
    votes.add(word.toLowerCase(), /^\p{Lu}/u.test(word) ? weight : -weight);
  for (const tokens of sentences)
    tokens.forEach((token, index) => vote(token, (tokens[index - 1] ?? STOP) === STOP ? 0 : 1));
  for (const word of bookWords.keys()) vote(word, 2);
  for (const word of dictionary?.keys() ?? []) vote(word, 3);
  return votes;
}

/** Counts the two parts of a rare word with an elision apart, since the reader can put them together. */
function splitElisions(counts: Counts): Counts {
  const headOf = (word: string) => word.slice(0, word.indexOf("'") + 1);
  const heads = Counts.of([...counts.keys()].map((word) => [headOf(word), 1]));
  return Counts.of(
    [...counts].flatMap(([word, count]) => {
      const head = headOf(word);
      const isSplit =
        head !== '' && count < FEWEST_FOR_A_WHOLE && heads.count(head) >= FEWEST_AFTER_AN_ELISION;
      return (isSplit ? [head, word.slice(head.length)] : [word]).map((part) => [part, count] as const);
    }),
  );
}

/** The words by their frequency for each million words, commonest first. */
export function vocabularyOf(sources: Sources): Map<number, string[]> {
  const { sentences, bookWords, spoken, dictionary } = sources;
  const small = (entries: Iterable<readonly [string, number]>) =>
    Counts.of([...entries].map(([word, count]) => [word.toLowerCase(), count]));
  const corpus = splitElisions(
    small(
      sentences
        .flat()
        .filter(isWord)
        .map((word) => [word, 1]),
    ),
  );
  const [books, floors, votes] = [small(bookWords), small(dictionary ?? []), caseVotes(sources)];
  const rarestInBooks = MILLION * Math.min(...books.values());

  const frequencyOf = (word: string) => {
    const inCorpus = (MILLION * Math.max(0, corpus.count(word) - DISCOUNT)) / corpus.total;
    const inBooks =
      books.has(word) || word.includes("'")
        ? MILLION * books.count(word) || inCorpus
        : Math.min(inCorpus, rarestInBooks / 2);
    const written = 0.6 * inBooks + 0.4 * inCorpus + floors.count(word);
    if (!spoken?.has(word)) return written;
    const inSpeech = (MILLION * spoken.count(word)) / spoken.total;
    return 0.75 * written + 0.25 * Math.min(inSpeech, MOST_SPOKEN_RATIO * (written + 1));
  };
  const isAttested = (word: string) =>
    !dictionary ||
    floors.has(word) ||
    books.has(word) ||
    (votes.count(word) >= FEWEST_FOR_A_NAME && !word.includes("'"));

  const levels = new Map<number, string[]>();
  for (const word of [...new Set([...floors.keys(), ...books.keys(), ...corpus.keys()])].sort()) {
    if (!isListable(word) || !isAttested(word)) continue;
    const frequency = RAREST * 2 ** Math.max(0, Math.round(Math.log2(frequencyOf(word) / RAREST)));
    if (!levels.has(frequency)) levels.set(frequency, []);
    levels.get(frequency)?.push(votes.count(word) > 0 && !word.startsWith('ß') ? capitalized(word) : word);
  }
  return new Map([...levels].sort(([a], [b]) => b - a));
}
