// The reader for the chosen language. Each word list is fetched when it is first chosen.
import { english } from 'sumpaths/english';
import { TextReader, type Words } from 'sumpaths/text';
import { control, textOf } from '../shared/controls.js';
import { say } from '../shared/messages.js';

const LISTS: Partial<Record<string, () => Promise<Words>>> = {
  fr: async () => (await import('sumpaths/french')).french,
  de: async () => (await import('sumpaths/german')).german,
  es: async () => (await import('sumpaths/spanish')).spanish,
};

function nameOf(code: string): string {
  const { options } = control('language') as HTMLSelectElement;
  return [...options].find(({ value }) => value === code)?.text ?? code;
}

export class Language {
  reader = new TextReader({ words: english });
  private code = 'en';

  /** Follows the page's control, and calls `onChange` once the reader has changed. */
  async update(onChange: () => void): Promise<void> {
    const code = textOf('language');
    if (code === this.code) return say('language-status');
    say('language-status', `Loading ${nameOf(code)}…`);
    const words = await (LISTS[code]?.() ?? Promise.resolve(english)).catch(() => undefined);
    if (textOf('language') !== code) return;
    if (words === undefined) {
      const remedy = 'Check your connection, and reload the page.';
      return say(
        'language-status',
        `${nameOf(code)} could not be loaded, so this is read as ${nameOf(this.code)}. ${remedy}`,
      );
    }
    this.reader.free();
    [this.reader, this.code] = [new TextReader({ words }), code];
    say('language-status');
    onChange();
  }
}
