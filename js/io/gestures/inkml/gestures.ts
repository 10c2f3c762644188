// W3C InkML (Recommendation of 20 September 2011). Each innermost labelled group is a gesture. Without any, the
// whole file is one.
import type { XmlElement } from '@rgrove/parse-xml';
import type { Gesture, Stroke } from '../../../ink/strokes.js';
import { FILE_LIMITS, LimitCounter } from '../../text/limits.js';
import { children, MAX_DEPTH, localName, type XmlFile } from '../../text/xml.js';
import { InkDocument } from './document.js';
import { inkChildren, Selections, type Piece } from './selection.js';
import { readTraces, type Trace } from './traces.js';

function labelOf(element: XmlElement): string | undefined {
  const isLabel = ({ attributes }: XmlElement) => attributes.type === 'truth' || attributes.type === 'label';
  return children(element, 'annotation').find(isLabel)?.text.trim();
}

/**
 * Turns pieces of traces into strokes. A continuation joins its prior trace's stroke, and a stroke ends where the tip
 * lifts.
 */
function strokesOf(pieces: Piece[], points: LimitCounter): Stroke[] {
  const strokes: Stroke[] = [];
  const openAtEnd = new Map<Trace | undefined, Stroke | undefined>();
  for (const { trace, start, end } of pieces) {
    points.add(Math.max(0, end - start));
    let stroke = start === 0 ? openAtEnd.get(trace.prior) : undefined;
    openAtEnd.delete(trace.prior);
    for (const sample of trace.samples.slice(start, end)) {
      if (sample === null) stroke = undefined;
      else if (stroke === undefined) strokes.push((stroke = [[...sample]]));
      else stroke.push([...sample]);
    }
    if (end === trace.samples.length) openAtEnd.set(trace, stroke);
  }
  return strokes;
}

class Ink {
  private readonly document: InkDocument;
  private readonly selections: Selections;
  private readonly points = new LimitCounter(FILE_LIMITS.inkPoints);

  constructor(private readonly file: XmlFile) {
    this.document = new InkDocument(file);
    const traces = readTraces(this.document, new LimitCounter(FILE_LIMITS.inkPoints));
    this.selections = new Selections(this.document, traces, new LimitCounter(FILE_LIMITS.inkPoints));
  }

  *gestures(): Generator<Gesture, void, void> {
    const { root } = this.file;
    const drawn = this.drawnPieces();
    const [groups, views] = ['traceGroup', 'traceView'].map((name) => this.innermostLabelled(name));
    const holders = (groups?.length ? groups : views) ?? [];
    if (holders.length === 0) return yield this.gesture(root, drawn);

    const labelled = new Set<Trace>();
    for (const holder of holders) {
      const pieces = this.selections.piecesOf(holder);
      for (const { trace } of pieces) labelled.add(trace);
      yield this.gesture(holder, pieces);
    }
    const others = strokesOf(
      drawn.filter(({ trace }) => !labelled.has(trace)),
      this.points,
    );
    if (others.length > 0) yield { label: '', strokes: others };
  }

  private gesture(holder: XmlElement, pieces: Piece[]): Gesture {
    const strokes = strokesOf(pieces, this.points);
    if (strokes.length === 0) throw this.file.error(holder, `<${holder.name}> has no points`);
    return { label: labelOf(holder) ?? '', strokes };
  }

  /**
   * The visible ink: the traces outside <definitions>, and the parts of those inside that views show. A view of ink
   * that is already visible adds nothing.
   */
  private drawnPieces(element = this.file.root): Piece[] {
    const isView = this.selections.target(element) !== undefined;
    if (!isView && localName(element) !== 'trace')
      return inkChildren(element).flatMap((child) => this.drawnPieces(child));
    return this.selections
      .piecesOf(element)
      .filter(({ trace }) => !isView || this.document.isDefinition(trace.element));
  }

  /** The labelled elements called `name` that hold no other, among those drawn or shown by a view. */
  private innermostLabelled(name: string): XmlElement[] {
    const found: XmlElement[] = [];
    const holdsLabel = new Map<XmlElement, boolean>();
    const visit = (element: XmlElement, depth: number): boolean => {
      if (holdsLabel.has(element) || depth > 2 * MAX_DEPTH) return holdsLabel.get(element) ?? false;
      holdsLabel.set(element, false);
      const target = this.selections.target(element);
      const inner = target && this.document.isDefinition(target) ? [target] : inkChildren(element);
      const isOuter = inner.map((child) => visit(child, depth + 1)).includes(true);
      const isLabelled = localName(element) === name && labelOf(element) !== undefined;
      if (isLabelled && !isOuter) found.push(element);
      holdsLabel.set(element, isLabelled || isOuter);
      return isLabelled || isOuter;
    };
    visit(this.file.root, 0);
    return found;
  }
}

export const inkmlGestures = (file: XmlFile): Iterable<Gesture> => new Ink(file).gestures();
