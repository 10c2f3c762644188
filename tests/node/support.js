import assert from 'node:assert/strict';

/** Relative above 1, and absolute below. */
export function assertClose(actual, expected, tolerance = 1e-9) {
  const isClose = Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
  assert.ok(isClose, `${actual} is not within ${tolerance} of ${expected}`);
}

export function assertThrows(work, type, message) {
  assert.throws(work, (error) => {
    assert.equal(error.name, type.name, error.message);
    assert.match(error.message, message);
    return true;
  });
}

/** A stroke from a list like '0,0 10,0 10,10'. */
export const stroke = (text) => text.split(' ').map((point) => point.split(',').map(Number));

const mapPoints = (strokes, transform) => strokes.map((points) => points.map(transform));

export function turned(strokes, angle) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return mapPoints(strokes, ([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

export function circle({ from = 0, way = 1 } = {}) {
  const angle = (step) => from + (way * step * Math.PI) / 20;
  return Array.from({ length: 41 }, (_, step) => [50 * Math.cos(angle(step)), 50 * Math.sin(angle(step))]);
}

/** A drawing as an unsteady hand would copy it. */
export function shaky(strokes, random) {
  const [shear, squeeze, tilt] = [random() - 0.5, random() - 0.5, random() - 0.5];
  const jitter = () => 2 * (random() - 0.5);
  const warped = mapPoints(strokes, ([x, y]) => [
    x * (1 + 0.3 * squeeze) + 0.3 * shear * y + jitter(),
    y + jitter(),
  ]);
  return turned(warped, 0.2 * tilt);
}
