import { TextReader, type Stroke, type TextCandidate } from 'sumpaths/text';
import { counted, quoted } from '../shared/dom.js';
import type { FieldOptions } from './ink-field.js';

function isReadable(word: string): boolean {
  try {
    new TextReader({ words: [word] }).free();
    return true;
  } catch {
    return false;
  }
}

/** As the reader can take it: without its accents, if the model lacks them. */
const spellingOf = (choice: string): string | undefined =>
  [choice, choice.normalize('NFD').replace(/\p{M}/gu, '')].find(isReadable);

/** Reads one of a list of choices. */
export class ListField implements FieldOptions {
  readonly format = {
    accepts: (text: string) => [...this.choices.values()].includes(text),
    refusal: 'That is none of the choices. Write on, undo or clear.',
  };
  /** By their spelling for the reader. */
  private choices = new Map<string, string>();
  private reader: TextReader | undefined;

  /** Takes choices separated by commas or line breaks, and returns a summary of them. */
  setChoices(list: string): string {
    const entries = list.split(/[,\n]/).map((entry) => entry.normalize().trim().replace(/\s+/g, ' '));
    const given = [...new Set(entries.filter(Boolean))];
    this.choices = new Map(given.map((choice) => [spellingOf(choice) ?? '', choice]));
    this.choices.delete('');
    this.reader?.free();
    this.reader = undefined;
    const kept = new Set(this.choices.values());
    const leftOut = given.filter((choice) => !kept.has(choice));
    const why = ` Left out, as the reader cannot read them or tell them from another: ${quoted(leftOut)}.`;
    return `${counted(kept.size, 'choice')}.${leftOut.length > 0 ? why : ''}`;
  }

  read(strokes: Stroke[]): TextCandidate[] {
    if (this.choices.size === 0) throw new Error('Type some choices below first.');
    this.reader ??= new TextReader({ words: this.choices.keys(), onlyWords: true });
    return this.reader.read(strokes, { segmentAll: true }).candidates.map((candidate) => {
      const text = this.choices.get(candidate.text) ?? candidate.text;
      const characters = [...text].map((letter, at) => ({
        text: letter,
        spans: candidate.characters?.[at]?.spans ?? [],
      }));
      return { ...candidate, text, characters };
    });
  }
}
