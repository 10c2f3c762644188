// Every trace of a file, on one canvas whose y grows downward and whose axes have the same scale.
import type { XmlElement } from '@rgrove/parse-xml';
import type { LimitCounter } from '../../text/limits.js';
import { localName } from '../../text/xml.js';
import { Brushes } from './brushes.js';
import { contextsOfTraces, type Context } from './contexts.js';
import type { InkDocument } from './document.js';
import { Formats, type Format, type Step } from './format.js';
import { IDENTITY, Mappings, type Affine, type Linear } from './mapping.js';
import { readValues, valuesInFirstPoint, type Sample, type Values } from './values.js';

export interface Trace {
  element: XmlElement;
  samples: Sample[];
  /** The trace that this one continues. */
  prior: Trace | undefined;
}

/**
 * Whether a transform only translates and scales uniformly. If so, it has not corrected for a reversed axis or for
 * unequal resolutions.
 */
const isTranslationAndUniformScale = ({ X, Y }: Affine) =>
  X[0] > 0 && X[0] === Y[1] && X[1] === 0 && Y[0] === 0;

class Placements {
  private readonly formats: Formats;
  private readonly known = new Map<string, Affine>();
  /** The file's first resolution, which is the common unit. Ink at other resolutions is scaled to match it. */
  private unit: Step | undefined;
  private readonly firstFormat: XmlElement | undefined;

  constructor(private readonly document: InkDocument) {
    this.formats = new Formats(document);
    this.firstFormat = document.elements.find((element) => localName(element) === 'traceFormat');
  }

  formatOf(trace: XmlElement, { traceFormat, inkSource }: Context): Format {
    // Some programs define a format but never refer to it. If the points have more than two values, the file's first
    // format is assumed.
    const isUnclaimed = traceFormat === undefined && valuesInFirstPoint(trace) > 2;
    return this.formats.read(isUnclaimed ? this.firstFormat : traceFormat, inkSource);
  }

  place(format: Format, { canvas, canvasTransform }: Context): (x: number, y: number) => [number, number] {
    const canvasFormat = this.formats.read(canvas && this.document.part(canvas, 'traceFormat'));
    const affine = canvasTransform ? this.mapping(canvasTransform, format, canvasFormat) : IDENTITY;
    const [scaleX, scaleY] = this.scalesOf(isTranslationAndUniformScale(affine) ? format : canvasFormat);
    // Adding 0 turns -0 into 0.
    const apply = (row: Linear, scale: number, x: number, y: number) =>
      scale * (row[0] * x + row[1] * y + row[2]) + 0;
    return (x, y) => [apply(affine.X, scaleX, x, y), apply(affine.Y, scaleY, x, y)];
  }

  private mapping(transform: XmlElement, from: Format, to: Format): Affine {
    const key = [
      transform.start,
      ...[from, to].map(({ channels, x, y }) => [channels.length, x.place, y.place]),
    ].join();
    const affine =
      this.known.get(key) ?? new Mappings(this.document, from.channels, to.channels).read(transform);
    this.known.set(key, affine);
    return affine;
  }

  private scalesOf({ x, y }: Format): [number, number] {
    if (x.step === undefined || x.step.units !== y.step?.units) return [x.sign, y.sign];
    this.unit ??= x.step;
    const { size } = this.unit.units === x.step.units ? this.unit : x.step;
    return [(x.sign * x.step.size) / size, (y.sign * y.step.size) / size];
  }
}

export function readTraces(document: InkDocument, points: LimitCounter): Map<XmlElement, Trace> {
  const { file } = document;
  const [placements, brushes] = [new Placements(document), new Brushes(document)];
  const traces = new Map<XmlElement, Trace & Pick<Values, 'channels'>>();
  let previous: XmlElement | undefined;
  for (const [element, context] of contextsOfTraces(document)) {
    const { continuation, type } = element.attributes;
    const continues = continuation === 'middle' || continuation === 'end';
    const priorElement = continues ? (document.follow(element, 'priorRef', 'trace') ?? previous) : undefined;
    const prior = priorElement && traces.get(priorElement);
    if (priorElement && !prior)
      throw file.error(element, 'the trace continues one that does not come before it');

    const format = placements.formatOf(element, context);
    const place = placements.place(format, context);
    const { samples, channels } = readValues(file, element, format, points, prior);
    const isInk = type !== 'penUp' && brushes.leavesInk(context.brush);
    for (const [index, sample] of samples.entries()) {
      const placed = (samples[index] = sample && isInk ? place(...sample) : null);
      if (placed && !placed.every(Number.isFinite))
        throw file.error(element, `point ${index} of the trace is not finite on its canvas`);
    }
    traces.set(element, { element, samples, prior, channels });
    previous = element;
  }
  return traces;
}
