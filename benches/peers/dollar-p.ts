import { createRequire } from 'node:module';
import type { Gesture, Stroke } from 'sumpaths';

interface Outlines {
  Point: new (x: number, y: number, stroke: number) => object;
  PointCloud: new (name: string, points: object[]) => object;
  Recognizer: new () => { PointClouds: object[]; Recognize(points: object[]): { Name: string } };
}

const outlines = createRequire(import.meta.url)('outlines') as Outlines;

const toPoints = (strokes: Stroke[]): object[] =>
  strokes.flatMap((stroke, index) => stroke.map(([x, y]) => new outlines.Point(x, y, index + 1)));

/** $P (Vatavu, Anthony and Wobbrock 2012) from the npm package `outlines`, without its stock shapes. */
export function dollarP(templates: Gesture[]): (strokes: Stroke[]) => string {
  const recognizer = new outlines.Recognizer();
  recognizer.PointClouds = templates.map(
    ({ label, strokes }) => new outlines.PointCloud(label, toPoints(strokes)),
  );
  return (strokes) => recognizer.Recognize(toPoints(strokes)).Name;
}
