// Gives the bundler the word lists in models/words, packed for download.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { packWords, type WeightedWord } from '../../js/text/packed-words.js';
import { root } from '../toolchain/shell.js';

const read = (name: string): string => readFileSync(join(root, 'models/words', `${name}.txt`), 'utf8');

function wordsOf(language: string): WeightedWord[] {
  const levels = read(language)
    .trim()
    .split('\n')
    .map((line) => line.split(/\s/));
  return levels.flatMap(([frequency, ...words]) =>
    words.map((word): WeightedWord => [word, Number(frequency)]),
  );
}

/** Resolves `#words/<language>`, which js/text/word-lists.d.ts declares. */
export const wordLists: Plugin = {
  name: 'word-lists',
  setup(bundler) {
    bundler.onResolve({ filter: /^#words\// }, ({ path }) => ({
      path: path.slice('#words/'.length),
      namespace: 'words',
    }));
    bundler.onLoad({ filter: /./, namespace: 'words' }, ({ path }) => ({
      contents: JSON.stringify({ packed: packWords(wordsOf(path)), bigrams: read(`${path}-bigrams`) }),
      loader: 'json',
    }));
  },
};
