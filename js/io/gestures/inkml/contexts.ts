// Which format, source, canvas, transform and brush hold for each trace.
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_DEPTH, localName } from '../../text/xml.js';
import type { InkDocument } from './document.js';

const PARTS = ['inkSource', 'traceFormat', 'canvas', 'canvasTransform'] as const;

/** The elements that apply to a trace. One that is missing or null takes its default. */
export type Context = Partial<Record<(typeof PARTS)[number] | 'brush', XmlElement | null>>;

/** What a group names for the traces in it. A brush that is named on its own overrides the context's. */
interface Inherited {
  context: Context | undefined;
  brush: Context['brush'];
}

const DEFAULT: Context = {};

class Contexts {
  private readonly resolved = new Map<XmlElement, Context>();

  constructor(private readonly document: InkDocument) {}

  /** The context that an element's `contextRef` names, if it has one. */
  referredToBy(element: XmlElement, depth = 0): Context | undefined {
    if (element.attributes.contextRef === '#DefaultContext') return DEFAULT;
    if (depth > MAX_DEPTH)
      throw this.document.file.error(element, 'contexts refer to each other in a circle');
    const target = this.document.follow(element, 'contextRef', 'context');
    return target && (this.resolved.get(target) ?? this.resolve(target, DEFAULT, depth + 1));
  }

  /**
   * Resolves a <context>: its own elements override those of the context that it refers to, or else those of `current`.
   */
  resolve(element: XmlElement, current: Context, depth = 0): Context {
    const context = { ...(this.referredToBy(element, depth) ?? current) };
    for (const name of PARTS) {
      const part = this.document.part(element, name);
      if (part === undefined) continue;
      context[name] = part;
      // An <inkSource> supplies a trace format. The context's own <traceFormat> comes later in the loop, and overrides
      // it.
      if (name === 'inkSource' && part) context.traceFormat = this.document.part(part, 'traceFormat');
    }
    const brush = this.document.brushOf(element);
    if (brush !== undefined) context.brush = brush;
    this.resolved.set(element, context);
    return context;
  }
}

/** Each trace's context: the one that it or a group around it refers to, or else the last that was set before it. */
export function contextsOfTraces(document: InkDocument): Map<XmlElement, Context> {
  const contexts = new Contexts(document);
  const [ofTraces, ofGroups] = [new Map<XmlElement, Context>(), new Map<unknown, Inherited>()];
  let current = DEFAULT;
  for (const element of document.elements) {
    const name = localName(element);
    if (name === 'trace' || name === 'traceGroup') {
      const [group, own, ownBrush] = [
        ofGroups.get(element.parent),
        contexts.referredToBy(element),
        document.brushOf(element),
      ];
      const [context, brush] = [
        own ?? group?.context,
        ownBrush === undefined && own?.brush === undefined ? group?.brush : ownBrush,
      ];
      if (name === 'trace')
        ofTraces.set(element, { ...(context ?? current), ...(brush !== undefined && { brush }) });
      else ofGroups.set(element, { context, brush });
    } else if (name === 'context' && !document.isDefinition(element)) {
      current = contexts.resolve(element, current);
    } else if (element.parent === document.file.root) {
      // The drafts allowed these outside a context, and data sets such as CROHME still put them there.
      if (name === 'traceFormat') current = { ...current, traceFormat: element };
      if (name === 'inkSource')
        current = { ...current, inkSource: element, traceFormat: document.part(element, 'traceFormat') };
    }
  }
  return ofTraces;
}
