import type { Gesture, Stroke } from '../ink/strokes.js';
import type { Lattice } from '../lattice/lattice.js';

export interface Candidate {
  label: string;
  /** The probability that this is the right label. What is left of 1 goes to "none of them". */
  confidence: number;
  /** How far the drawing is from the label's templates. Above 0, and lower is nearer. */
  distance: number;
  /** With `unfinished`: how much of the gesture's length has been drawn, from 0 to 1. */
  progress?: number;
}

export interface Recognition {
  /** The best label, or `null` for no match. */
  label: string | null;
  /** The best candidate's confidence, or 0 if there is none. */
  confidence: number;
  /** Best first, one for each label. They are given even when `label` is `null`. */
  candidates: Candidate[];
}

export interface Template extends Gesture {
  /** What `add` returned. Ids belong to one recogniser, and are not saved. */
  id: number;
}

/** A template, laid over a drawing. Its `strokes` are in the drawing's coordinates. */
export interface Snap extends Gesture {
  templateId: number;
  /** From the template to the drawing, as canvas and SVG take it. */
  transform: [a: number, b: number, c: number, d: number, e: number, f: number];
}

/** One side of an explanation's lattice: the path along which a drawing was resampled. */
export interface Tracing {
  /** The place of each row or column of the lattice, in the drawing's own coordinates. */
  points: Stroke;
  /** The Freeman code, of 8 directions, from each point to the next. */
  codes: Uint8Array;
  /** 1 for each step that the pen was up for, and otherwise 0. */
  lifted: Uint8Array;
}

/** The alignments of a drawing, as it was retraced, with a label's nearest template. */
export interface Explanation extends Lattice {
  templateId: number;
  /** The label's distance, as `recognize` gives it. It combines the next two. */
  distance: number;
  /** How unlike the two look, whatever the order of their strokes. */
  shapeDistance: number;
  /** `expected / (rows - 1) + retraceCost`, at the recogniser's own θ. */
  alignmentDistance: number;
  /** What was charged for reordering, reversing or restarting strokes. */
  retraceCost: number;
  /** Down the side of the lattice. */
  drawing: Tracing;
  /** Along the top. */
  template: Tracing;
}

export interface Confusion {
  labels: [string, string];
  /** An estimate, from 0.1 to 1, of how often one is taken for the other, whichever way round is worse. */
  risk: number;
}
