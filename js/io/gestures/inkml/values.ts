// The grammar of a <trace>: points between commas, and in each a value for each channel.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../../runtime/arguments.js';
import type { LimitCounter } from '../../text/limits.js';
import type { XmlFile } from '../../text/xml.js';
import type { Format } from './format.js';

/**
 * Matches a value with its optional difference prefix (! ' or "), or else any one other character, which is an error.
 */
const TOKEN = /(?:([!'"])\s*)?([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|#[\dA-Fa-f]+|[TF*?])|\S/g;
const MAX_VALUES = 256;

/** Decodes one channel, whose values may be absolute (!), first differences (') or second differences ("). */
class Channel {
  private mode = '!';
  private value = 0;
  private velocity = 0;
  private acceleration = 0;

  /** The same channel, for a trace that continues this one. Its values are absolute until it says otherwise. */
  continued(): Channel {
    return Object.assign(new Channel(), this, { mode: '!' });
  }

  /** `given` is undefined for `*`, which repeats the last value of the current kind. */
  next(mark: string | undefined, given: number | undefined): number {
    this.mode = mark ?? this.mode;
    let velocity = given ?? this.velocity;
    if (this.mode === '!') velocity = (given ?? this.value) - this.value;
    if (this.mode === '"') velocity = this.velocity + (given ?? this.acceleration);
    this.acceleration = velocity - this.velocity;
    this.velocity = velocity;
    return (this.value = this.mode === '!' ? (given ?? this.value) : this.value + velocity);
  }
}

/** A point, or null where the tip is off the surface. */
export type Sample = [x: number, y: number] | null;

export interface Values {
  samples: Sample[];
  /** The decoders' state at the last point, for a trace that continues this one. */
  channels: [x: Channel, y: Channel];
}

function tokensOf(point: string): RegExpExecArray[] {
  const tokens = [];
  TOKEN.lastIndex = 0;
  for (let token; tokens.length < MAX_VALUES && (token = TOKEN.exec(point));) tokens.push(token);
  return tokens;
}

export const valuesInFirstPoint = ({ text }: XmlElement): number =>
  tokensOf(text.split(',', 1)[0] ?? '').length;

export function readValues(
  file: XmlFile,
  trace: XmlElement,
  format: Format,
  counter: LimitCounter,
  prior?: Values,
): Values {
  const { text } = trace;
  counter.addEach(',', text);
  const points = text.split(',').filter((point) => point.trim() !== '');
  const [x = new Channel(), y = new Channel()] = prior?.channels.map((channel) => channel.continued()) ?? [];
  // Data sets often add a time or a pressure that they do not declare, but then to every point.
  const declared = format.channels.length;
  const most = Math.max(
    declared,
    Math.min(valuesInFirstPoint(trace), points.length > 1 ? Infinity : 2 * declared - 1),
  );
  let isTouching = true;
  const samples = points.map((point, index): Sample => {
    const fault = (what: string) =>
      file.error(trace, `point ${index} of the trace ${what}: ${describe(point.trim())}`);
    const tokens = tokensOf(point);
    const coordinate = (channel: Channel, place: number) => {
      const [, mark, text] = tokens[place] ?? [];
      const value = channel.next(mark, text === '*' ? undefined : Number(text?.replace('#', '0x')));
      if (Number.isFinite(value) && tokens.every((token) => token[2] !== undefined)) return value;
      throw fault('lacks a finite X and Y');
    };
    const position: Sample = [coordinate(x, format.x.place), coordinate(y, format.y.place)];
    if (tokens.length > most)
      throw fault(`has ${tokens.length} values for ${declared} channels, so a comma may be missing`);
    const tip = tokens[format.tip]?.[2] ?? '*';
    if (tip !== '*' && tip !== '?') isTouching = tip !== 'F' && Number(tip) !== 0;
    return isTouching ? position : null;
  });
  return { samples, channels: [x, y] };
}
