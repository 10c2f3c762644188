import type { Stroke } from '../ink/strokes.js';
import { adoptEarlyProperties, Base } from '../pad/element.js';
import { isObject, readOptions, readString, wrongType } from '../runtime/arguments.js';
import type { TextReader } from '../text/reader.js';
import { placeOf, valueAt, write } from './editing.js';
import { interpret, type Outcome, type Writing } from './interpret.js';
import { MESSAGES, type Messages, type Notice } from './messages.js';
import { loadLanguage, readerOf } from './readers.js';
import { isField, isLocked, languageOf, settingsOf, type Field } from './settings.js';
import { View, type Action } from './view.js';

/** A program can set a field's value without any event, so it is looked at this often while there is ink to undo. */
const WATCH_MS = 300;
const WATCHED = {
  subtree: true,
  childList: true,
  attributeFilter: ['id', 'type', 'disabled', 'readonly', 'lang'],
};
const NOTHING: Outcome = { parts: [], erased: [] };

function isInRange(field: Field, value: string): boolean {
  const { validity } = Object.assign(field.cloneNode() as Field, { value });
  return !validity.rangeUnderflow && !validity.rangeOverflow;
}

/**
 * `<handwriting-input for="id">`: makes an `<input>` or a `<textarea>` writable with a pen, a finger or a mouse. It
 * takes its settings from the field, writes at the caret, and fires the events that typing does.
 *
 * Style it with `height`, `color`, `--ink-color` and `--ink-width`, or through its parts: `pad`, `hint`,
 * `alternatives`, `word`, `alternative`, `status`, `actions` and `button`.
 *
 * @example
 * document.body.innerHTML = '<input id="born" type="date"><handwriting-input for="born"></handwriting-input>';
 */
export class HandwritingInput extends Base {
  static readonly observedAttributes = ['for'];

  private readonly view: View;
  private readonly observer = new MutationObserver(() => this.refresh());
  private readonly onWords = () => this.readAgain();
  private listeners = new AbortController();
  private ownReader: TextReader | undefined;
  private ownMessages: Messages = MESSAGES;
  private target: Field | undefined;
  private wasVisited = false;
  /** The ink on the pad, and what there was before each change to it. */
  private writing: Writing | undefined;
  private history: (Writing | undefined)[] = [];
  private outcome = NOTHING;
  /** The field as this element left it, or none while the page is still reacting to that. */
  private left: { value: string; caret: string } | undefined;
  private watch: ReturnType<typeof setInterval> | undefined;

  constructor() {
    super();
    this.view = new View(
      this.attachShadow({ mode: 'open' }),
      (action) => this.act(action),
      (pick) => this.writing && this.change({ ...this.writing, picks: [...this.writing.picks, pick] }),
    );
    this.view.pad.addEventListener('pointerdown', () => this.refresh(true), { capture: true });
    this.view.pad.addEventListener('stroke', ({ detail }) => this.addStroke(detail.strokes.at(-1) ?? []));
    this.view.pad.addEventListener('strokecancel', () => this.show());
    adoptEarlyProperties<HandwritingInput>(this, ['htmlFor', 'reader', 'messages']);
  }

  /** The id of the field: the `for` attribute. */
  get htmlFor(): string {
    return this.getAttribute('for') ?? '';
  }

  set htmlFor(id: string) {
    this.setAttribute('for', readString(id, 'htmlFor'));
  }

  /** What reads the ink. By default it is one with the word list of the field's language, fetched when it is needed. */
  get reader(): TextReader {
    return this.ownReader ?? readerOf(languageOf(this.target ?? this));
  }

  set reader(reader: TextReader | null | undefined) {
    const given: unknown = reader ?? undefined;
    if (given !== undefined && !(isObject(given) && typeof given.read === 'function'))
      throw wrongType('reader', 'a TextReader', given);
    this.ownReader = reader ?? undefined;
    this.readAgain();
  }

  /** All that it says, which is in English. Set any of them to translate it. */
  get messages(): Messages {
    return { ...this.ownMessages };
  }

  set messages(messages: Partial<Messages> | undefined) {
    const given = Object.entries(readOptions(messages, Object.keys(MESSAGES), 'messages'));
    this.ownMessages = {
      ...MESSAGES,
      ...Object.fromEntries(given.map(([key, text]) => [key, readString(text, `messages.${key}`)])),
    };
    this.show();
  }

  connectedCallback(): void {
    const [root, { signal }] = [this.getRootNode(), (this.listeners = new AbortController())];
    this.observer.observe(root, WATCHED);
    root.addEventListener('focusin', ({ target }) => (this.wasVisited ||= target === this.target), {
      signal,
    });
    root.addEventListener('input', ({ target }) => target === this.target && this.refresh(), { signal });
    this.refresh();
  }

  disconnectedCallback(): void {
    this.observer.disconnect();
    this.listeners.abort();
    this.forget();
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.refresh();
  }

  private caret(): string {
    return `${this.target?.selectionStart} ${this.target?.selectionEnd}`;
  }

  /** Follows the field. Once something else has changed it, or before a stroke has moved its caret, the ink is done with. */
  private refresh(mindsCaret = false): void {
    const found = (this.getRootNode() as Partial<Document>).getElementById?.(this.htmlFor);
    const field = isField(found) ? found : undefined;
    if (field !== this.target) {
      [this.target, this.wasVisited] = [field, field?.matches(':focus') ?? false];
      this.forget();
    } else if (
      this.left &&
      (this.left.value !== field?.value || (mindsCaret && this.left.caret !== this.caret()))
    ) {
      this.forget();
    }
    this.show();
    // A page sets its own reader just after the element is defined, and then no list is wanted.
    if (field && !this.ownReader) queueMicrotask(() => this.loadWords(field));
  }

  private loadWords(field: Field): void {
    const { type, format } = settingsOf(field);
    if (this.ownReader || format || type === 'tel' || type === 'number') return;
    loadLanguage(languageOf(field), this.onWords);
  }

  private forget(): void {
    clearInterval(this.watch);
    [this.writing, this.history, this.outcome, this.left, this.watch] = [
      undefined,
      [],
      NOTHING,
      undefined,
      undefined,
    ];
    this.view.pad.clear();
  }

  private addStroke(stroke: Stroke): void {
    if (!this.target) return;
    const writing = this.writing ?? { strokes: [], picks: [], place: placeOf(this.target, this.wasVisited) };
    const strokes = [...writing.strokes, stroke];
    const outcome = this.read({ ...writing, strokes });
    const isErasure = outcome.erased.includes(strokes.length - 1) && outcome.erased.length > 1;
    this.history.push(writing);
    if (!isErasure) return this.adopt({ ...writing, strokes }, outcome);
    const rest = { ...writing, strokes: strokes.filter((_, index) => !outcome.erased.includes(index)) };
    this.adopt(rest, { ...this.read(rest), notice: 'erased' });
  }

  private act(action: Action): void {
    this.refresh();
    if (action === 'undo' && this.history.length > 0) this.adopt(this.history.pop());
    else if (action === 'clear' && this.writing) this.change({ ...this.writing, strokes: [], picks: [] });
    else if (action === 'done' && this.writing) this.change(undefined);
  }

  private change(writing: Writing | undefined): void {
    this.history.push(this.writing);
    this.adopt(writing);
  }

  private readAgain(): void {
    if (this.writing && this.left?.value === this.target?.value && !this.view.pad.isDrawing)
      this.adopt(this.writing);
  }

  private read(writing: Writing): Outcome {
    const field = this.target;
    if (!field) return NOTHING;
    try {
      const context = { reader: this.reader, settings: settingsOf(field), language: languageOf(field) };
      return interpret(writing, { ...context, isInRange: (value) => isInRange(field, value) });
    } catch (error) {
      if (!(error instanceof RangeError)) reportError(error);
      return { ...NOTHING, notice: error instanceof RangeError ? 'tooMuch' : 'failed' };
    }
  }

  /** Shows some ink and puts its text in the field. With none, the pad is cleared and the field keeps its text. */
  private adopt(writing: Writing | undefined, outcome = writing ? this.read(writing) : NOTHING): void {
    const field = this.target;
    if (!field || isLocked(field)) return;
    [this.writing, this.outcome, this.left] = [writing, outcome, undefined];
    if (this.view.pad.isDrawing) this.view.pad.undo();
    this.view.pad.strokes = writing?.strokes ?? [];
    if (writing)
      write(field, outcome.place ?? writing.place, !outcome.place && valueAt(writing.place) !== '');
    this.show();
    // A framework may rewrite the value in a microtask, which is not a change by someone else.
    setTimeout(
      () => (this.left = field === this.target ? { value: field.value, caret: this.caret() } : undefined),
    );
    if (this.isConnected) this.watch ??= setInterval(() => this.refresh(), WATCH_MS);
  }

  private show(): void {
    const field = this.target;
    const lock: Notice | undefined = !field ? 'noField' : isLocked(field) ? 'locked' : undefined;
    const isText = (node: Node) => node.nodeType === Node.TEXT_NODE;
    const labelText = [...(field?.labels?.[0]?.childNodes ?? [])]
      .filter(isText)
      .map((node) => node.textContent)
      .join('');
    this.view.show({
      parts: this.outcome.parts,
      notice: lock ?? this.outcome.notice,
      hasInk: Boolean(this.writing?.strokes.length),
      canUndo: this.history.length > 0,
      isLocked: lock !== undefined,
      label: field?.ariaLabel ?? labelText.trim(),
      messages: this.ownMessages,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'handwriting-input': HandwritingInput;
  }
}
