// The readers that all the elements of a page share.
import { TextReader } from '../text/reader.js';
import type { Words } from '../text/words.js';

const LISTS: Partial<Record<string, () => Promise<Words>>> = {
  en: async () => (await import('../text/lists/english.js')).english,
  fr: async () => (await import('../text/lists/french.js')).french,
  de: async () => (await import('../text/lists/german.js')).german,
  es: async () => (await import('../text/lists/spanish.js')).spanish,
};
const MOST_LISTS = 8;

/** Who waits for each list that has been asked for. */
const loading = new Map<string, Set<() => void> | undefined>();
const byLanguage = new Map<string, TextReader>();
const byList = new Map<string, TextReader | undefined>();
let plain: TextReader | undefined;

const codeOf = (language: string): string => language.split('-')[0] ?? '';

/** Fetches a language's word list, if it has one that is not here yet, and then calls back. If that fails, reading goes on without it. */
export function loadLanguage(language: string, onLoad: () => void): void {
  const code = codeOf(language);
  if (!loading.has(code)) {
    const listeners = new Set<() => void>();
    const adopt = (words: Words) => {
      byLanguage.set(code, new TextReader({ words }));
      listeners.forEach((listener) => listener());
    };
    const loaded = LISTS[code]?.().then(adopt).catch(console.warn) ?? Promise.resolve();
    loading.set(code, listeners);
    void loaded.then(() => loading.set(code, undefined));
  }
  loading.get(code)?.add(onLoad);
}

export const readerOf = (language: string): TextReader =>
  byLanguage.get(codeOf(language)) ?? (plain ??= new TextReader());

function closedReader(words: string[]): TextReader | undefined {
  try {
    return new TextReader({ words, onlyWords: true });
  } catch {
    return undefined;
  }
}

function isReadable(word: string): boolean {
  const reader = closedReader([word]);
  reader?.free();
  return reader !== undefined;
}

/** One that reads nothing but the suggestions. Those that it cannot read are left to the keyboard. */
export function listReaderOf(suggestions: string[]): TextReader | undefined {
  const key = JSON.stringify(suggestions);
  if (!byList.has(key)) {
    if (byList.size >= MOST_LISTS) {
      byList.forEach((reader) => reader?.free());
      byList.clear();
    }
    byList.set(key, closedReader(suggestions) ?? closedReader(suggestions.filter(isReadable)));
  }
  return byList.get(key);
}
