// Writes the word lists in models/words, whose README says what they are made from.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { announce, main, root } from './toolchain/shell.js';
import { bigramsOf } from './words/bigrams.js';
import { readSources } from './words/sources.js';
import { vocabularyOf } from './words/vocabulary.js';

/** French has the most words for its download budget, and so the fewest pairs. */
const LANGUAGES = {
  english: { code: 'en', pairs: 24_000 },
  french: { code: 'fr', pairs: 18_000 },
  german: { code: 'de', pairs: 24_000 },
  spanish: { code: 'es', pairs: 24_000 },
};

await main(() => {
  const [folder, only] = process.argv.slice(2);
  if (folder === undefined || (only !== undefined && !(only in LANGUAGES)))
    throw new Error('Usage: npm run words -- <data folder> [language]');
  for (const [language, { code, pairs }] of Object.entries(LANGUAGES)) {
    if (language !== (only ?? language)) continue;
    const sources = readSources(resolve(process.env.INIT_CWD ?? '.', folder), language, code);
    const levels = [...vocabularyOf(sources)];
    const listed = new Set(levels.flatMap(([, words]) => words.map((word) => word.toLowerCase())));
    const write = (ending: string, text: string) =>
      writeFileSync(join(root, 'models/words', language + ending), text);
    write('.txt', levels.map(([frequency, words]) => `${frequency}\t${words.join(' ')}\n`).join(''));
    write('-bigrams.txt', bigramsOf(sources, listed, pairs));
    announce(`${language}: ${listed.size} words`);
  }
});
