import { wrongType } from '../../runtime/arguments.js';
import type { ReadOptions, TextReader } from '../reader.js';
import type { TextCandidate } from '../results.js';
import { HandwritingStroke } from './stroke.js';
import type { HandwritingPrediction } from './types.js';
import { checkInternal, nextTask } from './web-idl.js';

function checkStroke(stroke: unknown): void {
  if (!(stroke instanceof HandwritingStroke)) throw wrongType('stroke', 'a HandwritingStroke', stroke);
}

const toPrediction = ({ text, characters = [] }: TextCandidate): HandwritingPrediction => ({
  text,
  segmentationResult: characters.map(({ text: grapheme, spans }, index) => ({
    grapheme,
    beginIndex: index,
    endIndex: index + 1,
    drawingSegments: spans.map(({ stroke, from, to }) => ({
      strokeIndex: stroke,
      beginPointIndex: from,
      endPointIndex: to,
    })),
  })),
});

export class HandwritingDrawing {
  #strokes: HandwritingStroke[] = [];
  readonly #reader: () => TextReader;
  readonly #options: ReadOptions;

  /** Drawings come from `startDrawing`. `reader` throws once their recogniser is finished. */
  constructor(key: symbol, reader: () => TextReader, options: ReadOptions) {
    checkInternal(key);
    [this.#reader, this.#options] = [reader, options];
  }

  addStroke(stroke: HandwritingStroke): void {
    checkStroke(stroke);
    this.#strokes.push(stroke);
  }

  removeStroke(stroke: HandwritingStroke): void {
    checkStroke(stroke);
    this.#strokes = this.#strokes.filter((other) => other !== stroke);
  }

  clear(): void {
    this.#strokes = [];
  }

  getStrokes(): HandwritingStroke[] {
    return [...this.#strokes];
  }

  /** The readings of the strokes as they are at the call, best first. A scribble has none. */
  async getPrediction(): Promise<HandwritingPrediction[]> {
    const [reader, points] = [this.#reader(), this.#strokes.map((stroke) => stroke.getPoints())];
    if (this.#options.limit === 0) return [];
    await nextTask();
    return reader.read(points, { ...this.#options, segmentAll: true }).candidates.map(toPrediction);
  }
}
