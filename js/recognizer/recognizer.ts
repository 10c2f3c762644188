/// <reference lib="esnext.disposable" preserve="true" />
import {
  describe,
  isObject,
  optional,
  readArray,
  readBoolean,
  readCount,
  readNumber,
  readOptions,
  readString,
  within,
  wrongType,
} from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import { parseSaved } from '../runtime/saved.js';
import { packStrokes } from '../ink/pack.js';
import { toPairs, type Strokes } from '../ink/strokes.js';
import type { Lattice } from '../lattice/lattice.js';
import { Labels } from './labels.js';
import { readRecognizerOptions, type RecognizeOptions, type RecognizerOptions } from './options.js';
import type { Candidate, Confusion, Explanation, Recognition, Snap, Template, Tracing } from './results.js';
import type { SavedRecognizer } from './saved.js';

const DEFAULT_LIMIT = 5;

type FlatTracing = Omit<Tracing, 'points'> & { points: Float64Array };
type FlatExplanation = Omit<Explanation, keyof Lattice | 'drawing' | 'template'> & {
  lattice: Lattice;
  drawing: FlatTracing;
  template: FlatTracing;
};

/**
 * Tells which of the taught gestures a drawing is. A gesture may have any number of strokes, in any order.
 *
 * @example
 * const recognizer = new Recognizer();
 * recognizer.add('v', [[0, 0], [1, 2], [2, 0]]);
 * recognizer.add('^', [[0, 2], [1, 0], [2, 2]]);
 * recognizer.recognize([[11, 9], [52, 85], [90, 12]]).label; // 'v'
 */
export class Recognizer {
  private readonly names = new Labels();
  private readonly handle: Handle<bindings.Recognizer>;

  constructor(options?: RecognizerOptions) {
    const checked = readRecognizerOptions(options);
    start();
    this.handle = new Handle('Recognizer', new bindings.Recognizer(checked));
  }

  /** Opens what `JSON.stringify(recognizer)` saved. A damaged or newer file is refused with its cause. */
  static fromJSON(objectOrText: unknown): Recognizer {
    return within('Cannot open the saved recogniser', () => {
      const saved = parseSaved(objectOrText);
      start();
      bindings.checkSavedRecognizer(saved);
      const { options, templates } = saved as SavedRecognizer;
      const theta = options.theta === 'Infinity' ? Infinity : options.theta;
      const recognizer = new Recognizer({ ...options, theta });
      try {
        recognizer.addAll(templates);
      } catch (error) {
        recognizer.free();
        throw error;
      }
      return recognizer;
    });
  }

  /** Teaches one example of `label`, and returns the template's id. More examples give fewer errors. */
  add(label: string, strokes: Strokes): number {
    const core = this.handle.get();
    return this.names.register(readString(label, 'label'), (number) =>
      core.add(number, packStrokes(strokes)),
    );
  }

  /** Teaches many examples, such as a set from `sumpaths/templates`. If one is refused, none is added. */
  addAll(templates: readonly { label: string; strokes: Strokes }[]): this {
    const given = readArray(templates, 'templates');
    this.handle.get().checkRoomFor(given.length);
    const ids: number[] = [];
    try {
      for (const template of given) {
        const name = `templates[${ids.length}]`;
        if (!isObject(template)) throw wrongType(name, '{ label, strokes }', template);
        ids.push(within(name, () => this.add(template.label as string, template.strokes as Strokes)));
      }
    } catch (error) {
      this.removeWith((core) => core.removeTemplates(Float64Array.from(ids)));
      throw error;
    }
    return this;
  }

  /** Removes every template of a label, or the one with an id. Returns how many were removed. */
  remove(labelOrId: string | number): number {
    if (typeof labelOrId === 'number')
      return this.removeWith((core) => core.removeTemplates(Float64Array.of(labelOrId)));
    if (typeof labelOrId !== 'string') throw wrongType('labelOrId', 'a label or a template id', labelOrId);
    const number = this.names.numberOf(labelOrId);
    return this.removeWith((core) => (number === undefined ? 0 : core.removeLabel(number)));
  }

  /** The labels that have a template, in the order of their oldest one. */
  labels(): string[] {
    return Array.from(this.handle.get().labels(), (number) => this.names.nameOf(number));
  }

  /** Copies of the templates, oldest first. */
  templates(): Template[] {
    const listed = this.handle.get().templates();
    return listed.map(({ id, label, strokes }) => ({
      id,
      label: this.names.nameOf(label),
      strokes: strokes.map(toPairs),
    }));
  }

  /** The best labels for a drawing. An empty drawing has none. */
  recognize(strokes: Strokes, options?: RecognizeOptions): Recognition {
    const core = this.handle.get();
    const given = readOptions(options, ['limit', 'labels', 'unfinished']);
    const limit = optional(readCount, given.limit, 'limit') ?? DEFAULT_LIMIT;
    const unfinished = optional(readBoolean, given.unfinished, 'unfinished') ?? false;
    const labels = optional(readArray, given.labels, 'labels');
    const numbers =
      labels && Uint32Array.from(labels, (label, at) => this.taughtNumber(label, `labels[${at}]`));
    const flat = core.recognize(packStrokes(strokes), limit, numbers, unfinished);
    const candidates: Candidate[] = [];
    for (let at = 1; at < flat.length; at += 4) {
      const label = this.names.nameOf(flat[at]);
      const candidate = { label, confidence: flat[at + 1] ?? 0, distance: flat[at + 2] ?? 0 };
      candidates.push(unfinished ? { ...candidate, progress: flat[at + 3] } : candidate);
    }
    const [best] = candidates;
    return { label: best && flat[0] ? best.label : null, confidence: best?.confidence ?? 0, candidates };
  }

  /**
   * Lays the best template over the drawing: moved, turned, and stretched along its own axes, so right angles stay
   * right. It is `null` when there is no match, or the outline does not fit. With `label`, that label's best template is
   * laid regardless.
   */
  snap(strokes: Strokes, options?: { label?: string }): Snap | null {
    const core = this.handle.get();
    const { label } = readOptions(options, ['label']);
    const number = label === undefined ? undefined : this.taughtNumber(label, 'label');
    const snap = core.snap(packStrokes(strokes), number);
    if (snap === null) return null;
    return {
      label: this.names.nameOf(snap.label),
      templateId: snap.templateId,
      strokes: snap.strokes.map(toPairs),
      transform: [...snap.transform] as Snap['transform'],
    };
  }

  /** The lattice from which a drawing's distance to `label` comes, or the same two chains at another `theta`. */
  explain(strokes: Strokes, label: string, options?: { theta?: number }): Explanation {
    const core = this.handle.get();
    const theta = optional(readNumber, readOptions(options, ['theta']).theta, 'theta');
    const number = this.taughtNumber(label, 'label');
    const { lattice, drawing, template, ...distances } = core.explain(
      packStrokes(strokes),
      number,
      theta,
    ) as FlatExplanation;
    const paired = (tracing: FlatTracing): Tracing => ({ ...tracing, points: toPairs(tracing.points) });
    return { ...lattice, ...distances, drawing: paired(drawing), template: paired(template) };
  }

  /** The pairs of labels that are easily taken for each other, riskiest first. */
  confusions(): Confusion[] {
    const flat = this.handle.get().confusions();
    return Array.from({ length: flat.length / 3 }, (_, pair) => ({
      labels: [this.names.nameOf(flat[3 * pair]), this.names.nameOf(flat[3 * pair + 1])],
      risk: flat[3 * pair + 2] ?? 0,
    }));
  }

  /** The options and the original strokes. `JSON.stringify` calls this. */
  toJSON(): SavedRecognizer {
    const templates = this.templates().map(({ label, strokes }) => ({ label, strokes }));
    return this.handle.get().save(templates) as SavedRecognizer;
  }

  /** Releases the recogniser's memory now, rather than when it is garbage collected. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }

  private taughtNumber(label: unknown, name: string): number {
    const number = this.names.numberOf(readString(label, name));
    if (number === undefined) throw new RangeError(`${name} ${describe(label)} has no template`);
    return number;
  }

  private removeWith(remove: (core: bindings.Recognizer) => number): number {
    const core = this.handle.get();
    const removed = remove(core);
    this.names.keepOnly(core.labels());
    return removed;
  }
}
