// Versioned JSON in the browser's storage. Trouble is shown in the page's #storage-warning, and never thrown.
import { element, html, messageOf } from './dom.js';

export interface StoreOptions<T> {
  /** `localStorage` is shared by all tabs. `sessionStorage` is one tab's own, and lasts until that is closed. */
  area: 'localStorage' | 'sessionStorage';
  key: string;
  version: number;
  /** Checks what was stored, and throws if it is damaged. */
  check: (stored: Partial<T>) => T;
  /** What to tell someone whose work could not be saved. */
  advice: string;
}

/** A line of its own in the page's warnings, which shows while it has a message. */
export function storageWarning(): (message?: string) => void {
  const line = html('p', { class: 'warning' });
  return (message) => {
    line.textContent = message ?? '';
    const others = [...element('storage-warning').children].filter((other) => other !== line);
    if (message === undefined || others.some(({ textContent }) => textContent === message)) line.remove();
    else element('storage-warning').append(line);
  };
}

export class Store<T extends object> {
  private readonly warn = storageWarning();
  /** What is stored but could not be opened. It is copied aside before anything is written over it. */
  private unreadable: string | undefined;

  constructor(private readonly options: StoreOptions<T>) {}

  load(): T | undefined {
    const { area, key, version, check, advice } = this.options;
    let text: string | null;
    try {
      text = window[area].getItem(key);
    } catch {
      return void this.warn(`This browser blocks storage. ${advice}`);
    }
    if (text === null) return undefined;
    try {
      const stored = JSON.parse(text) as Partial<T> & { version?: unknown };
      if (stored.version === version) return check(stored);
      throw new Error(`its format version is ${String(stored.version)}, and this page reads ${version}`);
    } catch (error) {
      this.unreadable = text;
      this.warn(`Your saved work cannot be opened: ${messageOf(error)}. It is kept in storage untouched.`);
      return undefined;
    }
  }

  /** Returns whether it was stored. */
  save(value: T): boolean {
    const { area, key, version, advice } = this.options;
    try {
      if (this.unreadable !== undefined)
        window[area].setItem(`${key}.unreadable.${Date.now()}`, this.unreadable);
      this.unreadable = undefined;
      window[area].setItem(key, JSON.stringify({ version, ...value }));
      this.warn();
      return true;
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.warn(`Not saved: this browser${isFull ? "'s storage is full" : ' blocks storage'}. ${advice}`);
      return false;
    }
  }
}

/** Keeps one part of this page across reloads, for this tab. */
export const draftStore = <T extends object>(part: string, check: StoreOptions<T>['check']): Store<T> =>
  new Store({
    area: 'sessionStorage',
    key: `sumpaths.${document.body.id}.${part}`,
    version: 1,
    check,
    advice: 'Your latest work stays in this page until you reload or close it.',
  });
