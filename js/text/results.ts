/** The points `strokes[stroke].slice(from, to)`. */
export interface Span {
  stroke: number;
  from: number;
  to: number;
}

/** A character of a text, and the ink behind it. A space or a line break has no spans. */
export interface Character {
  text: string;
  spans: Span[];
}

export interface TextCandidate {
  /** Lines are separated by `\n`. */
  text: string;
  /** An estimate of the probability that the whole text is right, case aside. */
  confidence: number;
  /** Only with `segmentAll`. */
  characters?: Character[];
}

/** A rectangle, in the ink's own coordinates. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A word of the best text, or an entry of a closed list. A line that nothing fits is one word with no text. */
export interface Word {
  /** With any punctuation that touches it. */
  text: string;
  confidence: number;
  /** Best first, starting with `text`. */
  candidates: { text: string; confidence: number }[];
  /** From 0. */
  line: number;
  box: Box;
  /** The strokes that have a point in it, in order. */
  strokes: number[];
}

/** A place where a query may be. */
export interface Hit {
  /** An estimate of the probability that the query is written here. */
  confidence: number;
  line: number;
  box: Box;
  /** The ids of the strokes that have a point in it, in order. */
  strokes: number[];
}

/** The best candidate, and the others. Ink with no writing has empty text, a confidence of 0 and no candidates. */
export interface Reading extends TextCandidate {
  /** Best first. */
  candidates: TextCandidate[];
  /** One for each character of `text`. */
  characters: Character[];
  /** In reading order. */
  words: Word[];
  /** The strokes that are not writing, or are scribbled out, in order. */
  nonText: number[];
  /** Those of them that are scribbles or lie under one. */
  erased: number[];
}

/**
 * The distribution over all alignments of a text (down the side) with the frames of some ink (along the top).
 * Node `(i, j)` is at index `i * columns + j`.
 */
export interface TextLattice {
  /** The number of characters, plus 1. */
  rows: number;
  /** The number of frames, which are places along the writing. */
  columns: number;
  /** The probability that an alignment has come to just `i` characters at frame `j`. Each column sums to 1. */
  nodes: Float64Array;
  /**
   * log Z, where Z sums each alignment's probability to the power θ. At θ = 1, Z is the text's probability.
   * A θ above a million, or Infinity, counts as a million, so this stays finite.
   */
  logPartition: number;
}
