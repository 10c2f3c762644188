// W3C InkML. Each innermost labelled <traceGroup> is a gesture; without any, the whole file is one.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../runtime/arguments.js';
import type { Gesture, Stroke } from '../ink/strokes.js';
import { children, localName, type XmlFile } from './xml.js';

/** A value with an optional mark for its kind of difference, or else any other character. */
const TOKEN = /(?:([!'"])\s*)?([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|#[\dA-Fa-f]+|[TF*?])|\S/g;

/** Follows one channel, whose values may be absolute (!), or first (') or second (") differences. */
class Channel {
  private mode = '!';
  private value = 0;
  private velocity = 0;
  private acceleration = 0;

  /** `given` is undefined for `*`, which repeats the last value of the current kind. */
  next(mark: string | undefined, given: number | undefined): number {
    this.mode = mark ?? this.mode;
    let velocity = given ?? this.velocity;
    if (this.mode === '!') velocity = (given ?? this.value) - this.value;
    if (this.mode === '"') velocity = this.velocity + (given ?? this.acceleration);
    this.acceleration = velocity - this.velocity;
    this.velocity = velocity;
    return (this.value = this.mode === '!' ? (given ?? this.value) : this.value + velocity);
  }
}

const idOf = (element: XmlElement): string | undefined =>
  element.attributes['xml:id'] ?? element.attributes.id;

function labelOf(element: XmlElement): string | undefined {
  const isLabel = ({ attributes }: XmlElement) => attributes.type === 'truth' || attributes.type === 'label';
  return children(element, 'annotation').find(isLabel)?.text.trim();
}

class InkFile {
  /** The place of X and of Y among a point's values. */
  private readonly places: [number, number] = [0, 1];
  private readonly traces = new Map<string | undefined, XmlElement>();
  /** Views may share a trace, which is read once. */
  private readonly strokes = new Map<XmlElement, Stroke>();

  constructor(private readonly file: XmlFile) {
    for (const trace of file.find('trace')) this.traces.set(idOf(trace), trace);
    for (const [index, format] of file.find('traceFormat').entries()) {
      const names = file.find('channel', format).map(({ attributes }) => attributes.name);
      const places: [number, number] = [names.indexOf('X'), names.indexOf('Y')];
      if (places.includes(-1)) throw file.error(format, '<traceFormat> lacks an X or a Y channel');
      if (index > 0 && String(places) !== String(this.places)) {
        throw file.error(format, 'trace formats that place X and Y differently are not supported');
      }
      this.places = places;
    }
  }

  gestures(): Gesture[] {
    const { root } = this.file;
    const isLabelled = (group: XmlElement) => labelOf(group) !== undefined;
    const isInnermost = (group: XmlElement) =>
      this.file.find('traceGroup', group).filter(isLabelled).length === 1;
    const groups = this.file.find('traceGroup').filter(isLabelled).filter(isInnermost);
    return (groups.length > 0 ? groups : [root]).map((holder) => {
      const strokes = this.strokesOf(holder, holder !== root).filter((stroke) => stroke.length > 0);
      if (strokes.length === 0) throw this.file.error(holder, `<${holder.name}> has no points`);
      return { label: labelOf(holder) ?? '', strokes };
    });
  }

  private strokesOf(element: XmlElement, followsViews: boolean): Stroke[] {
    const reference = element.attributes.traceDataRef;
    if (localName(element) === 'trace') return [this.read(element)];
    if (reference === undefined)
      return children(element).flatMap((child) => this.strokesOf(child, followsViews));
    if (!followsViews) return [];
    const trace = this.traces.get(reference.replace(/^#/, ''));
    if (trace === undefined) throw this.file.error(element, `no <trace> has the id ${describe(reference)}`);
    const bound = (name: string) => {
      const text = element.attributes[name];
      return text === undefined ? undefined : this.file.number(element, name, text);
    };
    const [stroke, from, to] = [this.read(trace), bound('from'), bound('to')];
    return [from === undefined && to === undefined ? stroke : stroke.slice(Math.max(0, (from ?? 1) - 1), to)];
  }

  private read(trace: XmlElement): Stroke {
    const stroke = this.strokes.get(trace) ?? (trace.attributes.type === 'penUp' ? [] : this.parse(trace));
    this.strokes.set(trace, stroke);
    return stroke;
  }

  private parse(trace: XmlElement): Stroke {
    const channels = [new Channel(), new Channel()] as const;
    const points = trace.text.split(',').filter((point) => point.trim() !== '');
    return points.map((point, index) => {
      const fault = () =>
        this.file.error(
          trace,
          `point ${index} of the trace lacks a finite X and Y: ${describe(point.trim())}`,
        );
      const tokens = [...point.matchAll(TOKEN)];
      if (tokens.some(([, , value]) => value === undefined)) throw fault();
      const coordinate = (axis: 0 | 1) => {
        const [, mark, text] = tokens[this.places[axis]] ?? [];
        const value = channels[axis].next(mark, text === '*' ? undefined : Number(text?.replace('#', '0x')));
        if (!Number.isFinite(value)) throw fault();
        return value;
      };
      return [coordinate(0), coordinate(1)];
    });
  }
}

export const inkmlGestures = (file: XmlFile): Gesture[] => new InkFile(file).gestures();
