import { wrongType } from '../../runtime/arguments.js';
import type { TextReader } from '../reader.js';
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
  private strokes: HandwritingStroke[] = [];

  /** Drawings come from `startDrawing`. `reader` throws once their recogniser is finished. */
  constructor(
    key: symbol,
    private readonly reader: () => TextReader,
    private readonly limit: number,
  ) {
    checkInternal(key);
  }

  addStroke(stroke: HandwritingStroke): void {
    checkStroke(stroke);
    this.strokes.push(stroke);
  }

  removeStroke(stroke: HandwritingStroke): void {
    checkStroke(stroke);
    this.strokes = this.strokes.filter((other) => other !== stroke);
  }

  clear(): void {
    this.strokes = [];
  }

  getStrokes(): HandwritingStroke[] {
    return [...this.strokes];
  }

  /** The readings of the strokes as they are at the call, best first. */
  async getPrediction(): Promise<HandwritingPrediction[]> {
    const [reader, points] = [this.reader(), this.strokes.map((stroke) => stroke.getPoints())];
    if (this.limit === 0) return [];
    await nextTask();
    return reader.read(points, { limit: this.limit, segmentAll: true }).candidates.map(toPrediction);
  }
}
