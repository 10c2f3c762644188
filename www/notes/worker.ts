// Reads, searches and snaps off the page's thread, so that the pen never waits.
import { Recognizer } from 'sumpaths';
import { arrows, shapes } from 'sumpaths/templates';
import { InkPage, TextReader, type Stroke } from 'sumpaths/text';
import { wordsOf } from '../shared/languages.js';
import type { Reply, Request } from './protocol.js';

const LEAST_CONFIDENCE = 0.15;
const MOST_HITS = 200;
/** In pixels. Anything smaller is a letter at which the pen rests. */
const LEAST_SHAPE = 70;
/** A stroke that is this much longer or shorter than a shape's outline is something else, such as a word. */
const LENGTH_TOLERANCE = 0.22;

const strokes = new Map<number, Stroke>();
let open:
  | { language: string; reader: TextReader; page: InkPage; ids: Map<number, number>; hasWords: boolean }
  | undefined;
let recognizer: Recognizer | undefined;

const lengthOf = (stroke: Stroke): number =>
  stroke.reduce(
    (sum, [x, y], index) =>
      sum + Math.hypot(x - (stroke[index - 1]?.[0] ?? x), y - (stroke[index - 1]?.[1] ?? y)),
    0,
  );

function snap(held: Stroke): Reply['shape'] {
  const range = (axis: 0 | 1) =>
    Math.max(...held.map((point) => point[axis])) - Math.min(...held.map((point) => point[axis]));
  if (Math.hypot(range(0), range(1)) < LEAST_SHAPE) return undefined;
  recognizer ??= new Recognizer({ rotation: 'any', closed: true }).addAll([...shapes, ...arrows]);
  const shape = recognizer.snap([held]);
  const outline = shape?.strokes.reduce((sum, stroke) => sum + lengthOf(stroke), 0) ?? 0;
  return shape && Math.abs(outline / lengthOf(held) - 1) < LENGTH_TOLERANCE
    ? { label: shape.label, strokes: shape.strokes }
    : undefined;
}

async function pageFor(language: string) {
  if (open?.language === language) return open;
  const words = await wordsOf(language).catch(() => undefined);
  [open?.page, open?.reader].forEach((owner) => owner?.free());
  const reader = new TextReader({ words });
  return (open = {
    language,
    reader,
    page: new InkPage(reader),
    ids: new Map<number, number>(),
    hasWords: words !== undefined,
  });
}

async function answer({ language, added, removed, query, held }: Request): Promise<Reply> {
  removed.forEach((id) => strokes.delete(id));
  added.forEach(([id, points]) => strokes.set(id, points));
  const { page, ids, hasWords } = await pageFor(language);
  const reply: Reply = { words: [], erased: [], hits: [], problem: 'page' };
  try {
    reply.shape = held && snap(held);
    for (const [id, own] of ids) if (!strokes.has(id) && page.remove(own)) ids.delete(id);
    for (const [id, points] of strokes) if (!ids.has(id)) ids.set(id, page.add(points));
    const back = new Map([...ids].map(([id, own]) => [own, id]));
    const withIds = <T extends { strokes: number[] }>(item: T): T => ({
      ...item,
      strokes: item.strokes.map((own) => back.get(own) ?? -1),
    });
    const { words, erased } = page.read();
    Object.assign(reply, {
      words: words.map(withIds),
      erased: withIds({ strokes: erased }).strokes,
      problem: 'query',
    });
    const hits = page
      .find(query, { prefix: true, limit: MOST_HITS })
      .filter(({ confidence }) => confidence >= LEAST_CONFIDENCE);
    return { ...reply, hits: hits.map(withIds), problem: hasWords ? undefined : 'language' };
  } catch (error) {
    if (error instanceof RangeError) return reply;
    throw error;
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<Request>) => void answer(data).then((reply) => postMessage(reply), reportError),
);
