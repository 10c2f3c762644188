import { Recognizer, type Gesture } from 'sumpaths';
import { arrows, digits, lowercase, shapes, uppercase } from 'sumpaths/templates';
import { messageOf } from '../shared/dom.js';

export const STARTERS = { shapes, digits, lowercase, uppercase, arrows, none: [] as Gesture[] };
export type Starter = keyof typeof STARTERS;

export const isStarter = (name: unknown): name is Starter =>
  typeof name === 'string' && Object.hasOwn(STARTERS, name);

/** What the page knows: a starter set, and the user's own gestures. */
export interface Collection {
  starter: Starter;
  own: readonly Gesture[];
}

export const STORAGE_KEY = 'sumpaths.gestures';
const VERSION = 1;
const FRESH: Collection = { starter: 'shapes', own: [] };
const ADVICE = 'Your gestures stay in this page until you close it. Export them to keep them.';

function parse(text: string): Collection {
  const { version, starter, own } = JSON.parse(text) as Partial<Collection> & { version?: unknown };
  if (version !== VERSION)
    throw new Error(`their format version is ${String(version)}, and this page reads ${VERSION}`);
  if (!isStarter(starter) || own === undefined) throw new Error('they are incomplete');
  const checked = new Recognizer().addAll(own);
  const { templates } = checked.toJSON();
  checked.free();
  return { starter, own: templates };
}

/** Keeps a collection across reloads. Trouble is reported, never thrown. */
export class Storage {
  /** What is stored but could not be opened. It is copied aside before anything is written over it. */
  private unreadable: string | undefined;

  constructor(private readonly warn: (message: string | undefined) => void) {}

  load(): Collection | undefined {
    let text: string | null;
    try {
      text = localStorage.getItem(STORAGE_KEY);
    } catch {
      this.warn(`This browser blocks storage. ${ADVICE}`);
      return undefined;
    }
    try {
      return text === null ? undefined : parse(text);
    } catch (error) {
      this.unreadable = text ?? undefined;
      this.warn(
        `The saved gestures cannot be opened: ${messageOf(error)}. They are kept in storage untouched.`,
      );
      return undefined;
    }
  }

  loadOrStartFresh(): Collection {
    return this.load() ?? FRESH;
  }

  /** Returns whether it was stored. */
  save(collection: Collection): boolean {
    try {
      if (this.unreadable !== undefined)
        localStorage.setItem(`${STORAGE_KEY}.unreadable.${Date.now()}`, this.unreadable);
      this.unreadable = undefined;
      localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: VERSION, ...collection }));
      this.warn(undefined);
      return true;
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.warn(`Not saved: this browser${isFull ? "'s storage is full" : ' blocks storage'}. ${ADVICE}`);
      return false;
    }
  }
}
