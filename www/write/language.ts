// The reader for the chosen language. Each word list is fetched when it is first chosen.
import { english } from 'sumpaths/english';
import { TextReader } from 'sumpaths/text';
import { control, textOf } from '../shared/controls.js';
import { wordsOf } from '../shared/languages.js';
import { say } from '../shared/messages.js';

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
    const words = await wordsOf(code).catch(() => undefined);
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
