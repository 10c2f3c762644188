// What <handwriting-input> shows. Each row keeps its height, so nothing moves under the pen.
import { GesturePad } from '../pad/gesture-pad.js';
import type { Messages, Notice } from './messages.js';
import type { Part } from './parts.js';

const STYLE = `
  :host { display: grid; grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr) auto; gap: 4px 8px;
    box-sizing: border-box; height: 220px; --ink-width: 3px; --line: color-mix(in srgb, currentColor 30%, transparent); }
  :host([hidden]), [hidden] { display: none; }
  gesture-pad, .hint { grid-area: 1 / 1 / 2 / 3; }
  gesture-pad { height: auto; border: 1px solid var(--line); border-radius: 8px; }
  gesture-pad[inert] { opacity: 0.4; border-style: dashed; }
  .hint { place-self: center; z-index: 1; opacity: 0.75; pointer-events: none; -webkit-user-select: none; user-select: none; }
  .alternatives { grid-area: 2 / 1 / 3 / 3; display: flex; gap: 12px; height: 40px; padding: 2px;
    overflow: auto hidden; scrollbar-width: thin; }
  .alternatives div, .actions { display: flex; gap: 4px; }
  .status { align-self: center; height: 3.6em; overflow: auto; align-content: center; font-size: 12px; line-height: 1.2; }
  .actions { align-items: center; }
  button { min-width: 40px; max-height: 40px; padding: 0 10px; border: 1px solid var(--line); border-radius: 8px; flex: none;
    background: none; color: inherit; font: inherit; white-space: pre; cursor: pointer; touch-action: manipulation; }
  .actions button { height: 40px; }
  button:disabled { opacity: 0.45; cursor: default; }
  [aria-pressed='true'] { border-color: currentColor; background: color-mix(in srgb, currentColor 12%, transparent); }`;

/** The pad's events would otherwise reach the page's form, whose `change` means something else. */
const PAD_EVENTS = ['strokestart', 'draw', 'hold', 'holdend', 'stroke', 'strokecancel', 'gesture', 'change'];
const ACTIONS = ['undo', 'clear', 'done'] as const;

export type Action = (typeof ACTIONS)[number];

export interface Shown {
  parts: Part[];
  notice?: Notice;
  hasInk: boolean;
  canUndo: boolean;
  isLocked: boolean;
  /** The field's label, which tells this element from the others of a form. */
  label: string;
  messages: Messages;
}

function make<K extends 'div' | 'button'>(tag: K, name: string, attributes: Record<string, string> = {}) {
  const element = Object.assign(document.createElement(tag), { className: name });
  Object.entries({ part: name, ...attributes }).forEach(([key, value]) => element.setAttribute(key, value));
  return element;
}

export class View {
  readonly pad = new GesturePad();
  private readonly hint = make('div', 'hint', { 'aria-hidden': 'true' });
  private readonly alternatives = make('div', 'alternatives', { role: 'group' });
  private readonly status = make('div', 'status', { role: 'status' });
  private readonly actions = make('div', 'actions', { role: 'group' });
  private readonly buttons = ACTIONS.map((action) => make('button', `button ${action}`, { type: 'button' }));
  private parts: Part[] = [];

  constructor(
    root: ShadowRoot,
    onAction: (action: Action) => void,
    private readonly onPick: (pick: Part) => void,
  ) {
    const style = new CSSStyleSheet();
    style.replaceSync(STYLE);
    root.adoptedStyleSheets = [style];
    Object.assign(this.pad, { pause: Infinity, holdDelay: Infinity, role: 'img' }).setAttribute(
      'part',
      'pad',
    );
    this.actions.append(...this.buttons);
    root.append(this.pad, this.hint, this.alternatives, this.status, this.actions);
    ACTIONS.forEach((action, index) =>
      this.buttons[index]?.addEventListener('click', () => onAction(action)),
    );
    PAD_EVENTS.forEach((type) => root.addEventListener(type, (event) => event.stopPropagation()));
    this.pad.addEventListener('strokestart', () => (this.hint.hidden = true));
    // The field keeps the focus and its caret, and a <label> around both does not bring up the keyboard.
    root.addEventListener('mousedown', (event) => event.preventDefault());
    root.addEventListener('click', (event) => event.preventDefault());
  }

  show({ parts, notice, hasInk, canUndo, isLocked, label, messages }: Shown): void {
    const named = (text: string) => (label ? `${text}: ${label}` : text);
    Object.assign(this.pad, { inert: isLocked, ariaLabel: named(messages.hint) });
    Object.assign(this.hint, {
      textContent: messages.hint,
      hidden: hasInk || isLocked || this.pad.isDrawing,
    });
    this.alternatives.ariaLabel = named(messages.alternatives);
    this.actions.ariaLabel = named(messages.hint);
    const status = notice ? messages[notice] : '';
    if (this.status.textContent !== status) this.status.textContent = status;
    ACTIONS.forEach((action, index) => {
      const disabled = isLocked || !(action === 'undo' ? canUndo : hasInk);
      Object.assign(this.buttons[index] ?? {}, { textContent: messages[action], disabled });
    });
    this.showParts(isLocked ? [] : parts);
  }

  /** A pick leaves the buttons in their places, and the focus where it is. */
  private showParts(parts: Part[]): void {
    const labels = (all: Part[]) =>
      JSON.stringify(all.map(({ options }) => options.map(({ label }) => label)));
    const isNew = labels(parts) !== labels(this.parts);
    this.parts = parts;
    if (isNew) {
      this.alternatives.replaceChildren(...parts.map((part, index) => this.group(part, index)));
      const last = this.alternatives.lastElementChild?.getBoundingClientRect().left ?? 0;
      this.alternatives.scrollLeft += last - this.alternatives.getBoundingClientRect().left - 2;
    }
    parts.forEach(({ options, text }, index) =>
      options.forEach(({ value }, at) =>
        this.alternatives.children[index]?.children[at]?.setAttribute('aria-pressed', String(value === text)),
      ),
    );
  }

  private group({ options }: Part, index: number): HTMLElement {
    const group = make('div', 'word');
    for (const { value, label } of options) {
      const button = group.appendChild(make('button', 'button alternative', { type: 'button' }));
      button.textContent = label;
      button.addEventListener(
        'click',
        () => this.parts[index] && this.onPick({ ...this.parts[index], text: value }),
      );
    }
    return group;
  }
}
