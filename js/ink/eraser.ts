// What is left of strokes after a round eraser has been drawn over them.

type Pair = [x: number, y: number];
/** An interval along a segment, in fractions of its length. It is empty unless `from < to`. */
type Span = [from: number, to: number];

const AXES = [0, 1] as const;
const EMPTY_SPAN: Span = [Infinity, -Infinity];

/** Where `start + t * slope` lies between `low` and `high`. */
function between(start: number, slope: number, low: number, high: number): Span {
  if (slope === 0) return low <= start && start <= high ? [-Infinity, Infinity] : EMPTY_SPAN;
  const [first, second] = [(low - start) / slope, (high - start) / slope];
  return [Math.min(first, second), Math.max(first, second)];
}

/** Where the line through `a` and `b` is within `radius` of the segment from `c` to `d`. */
function covered(a: Pair, b: Pair, c: Pair, d: Pair, radius: number): Span {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const inDisc = ([x, y]: Pair): Span => {
    const [ax, ay, squared] = [a[0] - x, a[1] - y, dx * dx + dy * dy];
    if (squared === 0) return between(Math.hypot(ax, ay), 0, 0, radius);
    const middle = -(ax * dx + ay * dy) / squared;
    const half = Math.sqrt(middle * middle - (ax * ax + ay * ay - radius * radius) / squared);
    return [middle - half, middle + half];
  };
  const length = Math.hypot(d[0] - c[0], d[1] - c[1]);
  const [ux, uy, ax, ay] = [(d[0] - c[0]) / length, (d[1] - c[1]) / length, a[0] - c[0], a[1] - c[1]];
  const along = between(ax * ux + ay * uy, dx * ux + dy * uy, 0, length);
  const across = between(ax * uy - ay * ux, dx * uy - dy * ux, -radius, radius);
  const inBand: Span = [Math.max(along[0], across[0]), Math.min(along[1], across[1])];
  // The band and its two end discs form one convex capsule, so their spans join into one. A miss gives NaN, which the
  // filter drops.
  const spans = [inDisc(c), inDisc(d), inBand].filter(([from, to]) => from < to);
  return [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
}

/** A bounding-box test, which lets most pairs of segments skip the exact one. */
const isNear = (a: Pair, b: Pair, c: Pair, d: Pair, radius: number): boolean =>
  AXES.every(
    (axis) =>
      Math.min(a[axis], b[axis]) - Math.max(c[axis], d[axis]) <= radius &&
      Math.min(c[axis], d[axis]) - Math.max(a[axis], b[axis]) <= radius,
  );

/** A single point counts as a segment of no length. */
const segmentsOf = (points: Pair[]): [Pair, Pair][] =>
  points.slice(0, Math.max(1, points.length - 1)).map((point, index) => [point, points[index + 1] ?? point]);

/**
 * The pieces of `stroke` that are further than `radius` from `path`. It takes time in the product of their numbers of
 * segments.
 */
function erase(stroke: Pair[], path: Pair[], radius: number): Pair[][] {
  const eraserSegments = segmentsOf(path);
  const pieces: Pair[][] = [];
  let isTouched = false;
  let open: Pair[] | undefined;
  for (const [a, b] of segmentsOf(stroke)) {
    const at = (t: number): Pair => (t === 1 ? b : [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
    const keep = (from: number, to: number) => {
      if (from >= to) return;
      if (open === undefined) pieces.push((open = [at(from)]));
      open.push(at(to));
    };
    const gaps = eraserSegments
      .filter(([c, d]) => isNear(a, b, c, d, radius))
      .map(([c, d]) => covered(a, b, c, d, radius))
      .filter(([from, to]) => from < 1 && to > 0);
    let reached = 0;
    for (const [from, to] of gaps.sort(([first], [second]) => (first < second ? -1 : 1))) {
      keep(reached, from);
      [reached, open, isTouched] = [Math.max(reached, to), undefined, true];
    }
    keep(reached, 1);
  }
  return isTouched ? pieces : [stroke];
}

const MAX_PAIRS = 2 ** 24;

/** The opposite corners of the box around some points. */
function cornersOf(points: Pair[]): [Pair, Pair] {
  const corner = (pick: typeof Math.min) =>
    points.reduce(([x, y], point) => [pick(x, point[0]), pick(y, point[1])]);
  return [corner(Math.min), corner(Math.max)];
}

/** The ink that is left when each stroke with an `eraser`, which is its radius, has rubbed out what was drawn before it. */
export function applyErasers(strokes: { points: Pair[]; eraser?: number }[]): Pair[][] {
  const boxed = (points: Pair[]) => ({ points, corners: cornersOf(points) });
  let [ink, pairs]: [ReturnType<typeof boxed>[], number] = [[], 0];
  for (const { points, eraser } of strokes.filter(({ points }) => points.length > 0)) {
    const stroke = boxed(points);
    if (eraser === undefined) {
      ink.push(stroke);
      continue;
    }
    const near = new Set(ink.filter(({ corners }) => isNear(...corners, ...stroke.corners, eraser)));
    pairs += [...near].reduce(
      (sum, other) => sum + other.points.length * points.length,
      ink.length - near.size,
    );
    if (pairs > MAX_PAIRS)
      throw new RangeError(
        `too many points of ink × points of the eraser: ${pairs}, where the limit is ${MAX_PAIRS}`,
      );
    ink = ink.flatMap((other) =>
      near.has(other) ? erase(other.points, points, eraser).map(boxed) : [other],
    );
  }
  return ink.map(({ points }) => points);
}
