import { byId } from './dom.js';

/** Ctrl+Z goes to the part of the page that changed last. */
let undoLatest: (() => void) | undefined;

addEventListener('keydown', (event) => {
  const isTyping = (event.target as Element).matches('textarea, input:not([type=range])');
  if (isTyping || event.key !== 'z' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  undoLatest?.();
});

/** The earlier states of one part of a page, and the Undo button that goes back through them. */
export class History<State> {
  private readonly button: HTMLButtonElement;
  private states: State[] = [];
  private lastGroup: unknown;

  constructor(
    buttonId: string,
    private readonly restore: (state: State) => void,
  ) {
    this.button = byId(buttonId, HTMLButtonElement);
    this.button.addEventListener('click', () => this.undo());
    this.clear();
  }

  /** Records the state before a change. Changes in a row with the same `group`, such as keystrokes, are undone as one. */
  record(before: State, group?: unknown): void {
    if (group === undefined || group !== this.lastGroup) this.states.push(before);
    this.lastGroup = group;
    this.button.disabled = false;
    undoLatest = () => this.undo();
  }

  clear(): void {
    [this.states, this.lastGroup, this.button.disabled] = [[], undefined, true];
  }

  private undo(): void {
    const state = this.states.pop();
    [this.lastGroup, this.button.disabled] = [undefined, this.states.length === 0];
    if (state !== undefined) this.restore(state);
  }
}
