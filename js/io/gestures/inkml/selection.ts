// The ink that a trace, group or view stands for. A view selects from another of them by `from` and `to`.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../../runtime/arguments.js';
import type { LimitCounter } from '../../text/limits.js';
import { children, MAX_DEPTH, localName } from '../../text/xml.js';
import type { InkDocument } from './document.js';
import type { Trace } from './traces.js';

/** The samples of a trace from `start` and before `end`. */
export interface Piece {
  trace: Trace;
  start: number;
  end: number;
}

/** Groups stay nested, because a view's `from` and `to` are paths of indices into that tree. */
type Selection = Piece | Selection[];

const HOLDERS = ['trace', 'traceGroup', 'traceView'];

export const inkChildren = (element: XmlElement): XmlElement[] =>
  children(element).filter((child) => HOLDERS.includes(localName(child)));

/**
 * Crops to a view's bounds, which are inclusive and count from 1 at each level. A level without a bound is taken whole.
 */
function crop(selection: Selection, from: number[], to: number[]): Selection {
  if (from.length + to.length === 0) return selection;
  const [[first = 1, ...withinFirst], [last = Infinity, ...withinLast]] = [from, to];
  const skipped = Math.max(0, first - 1);
  if (!Array.isArray(selection)) {
    const { trace, start, end } = selection;
    return { trace, start: start + skipped, end: Math.min(end, start + last) };
  }
  return selection
    .slice(skipped, last)
    .map((part, index) =>
      crop(part, index === 0 ? withinFirst : [], skipped + index + 1 === last ? withinLast : []),
    );
}

export class Selections {
  constructor(
    private readonly document: InkDocument,
    private readonly traces: Map<XmlElement, Trace>,
    /** Nested views can multiply the ink exponentially, so each visited element counts towards the limit on points. */
    private readonly points: LimitCounter,
  ) {}

  /** The element that a view shows, if `element` is such a view. */
  target(element: XmlElement): XmlElement | undefined {
    return this.document.follow(element, 'traceDataRef', ...HOLDERS);
  }

  piecesOf(element: XmlElement): Piece[] {
    const pieces: Piece[] = [];
    const add = (selection: Selection): void =>
      Array.isArray(selection) ? selection.forEach(add) : void pieces.push(selection);
    add(this.select(element, 0));
    return pieces;
  }

  private select(element: XmlElement, depth: number): Selection {
    this.points.add();
    if (depth > 2 * MAX_DEPTH)
      throw this.document.file.error(element, 'views refer to each other in a circle');
    const trace = this.traces.get(element);
    if (trace) return { trace, start: 0, end: trace.samples.length };
    const target = this.target(element);
    if (target)
      return crop(this.select(target, depth + 1), this.bound(element, 'from'), this.bound(element, 'to'));
    this.points.add(element.children.length >> 2);
    return inkChildren(element).map((child) => this.select(child, depth + 1));
  }

  private bound(view: XmlElement, name: string): number[] {
    const text = view.attributes[name];
    const path =
      text?.split(':', MAX_DEPTH).map((index) => (/^\d+$/.test(index.trim()) ? Number(index) : NaN)) ?? [];
    if (!path.some(Number.isNaN)) return path;
    throw this.document.file.error(view, `${name} must be like "3" or "2:10", not ${describe(text)}`);
  }
}
