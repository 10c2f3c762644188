import type { Words } from 'sumpaths/text';

/** The word list of a language, which is fetched when it is first asked for. */
export async function wordsOf(code: string): Promise<Words> {
  if (code === 'fr') return (await import('sumpaths/french')).french;
  if (code === 'de') return (await import('sumpaths/german')).german;
  if (code === 'es') return (await import('sumpaths/spanish')).spanish;
  return (await import('sumpaths/english')).english;
}
