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

/** The best candidate, and the others. Empty ink has empty text, a confidence of 0 and no candidates. */
export interface Reading extends TextCandidate {
  /** Best first. */
  candidates: TextCandidate[];
  /** One for each character of `text`. */
  characters: Character[];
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
  /** log Z, where Z sums each alignment's probability to the power θ. At θ = 1, Z is the text's probability. */
  logPartition: number;
}
