// What a <traceFormat> says of its channels, and what an <inkSource> adds.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../../runtime/arguments.js';
import { children } from '../../text/xml.js';
import type { InkDocument } from './document.js';

export interface Axis {
  /** Its place among a point's values. */
  place: number;
  /** -1 if it grows leftward or upward. */
  sign: number;
  /**
   * The physical length of one unit of this channel, if the file gives it. With unknown units, only the ratio between
   * two axes is meaningful.
   */
  step?: Step;
}

export interface Step {
  size: number;
  units: string;
}

export interface Format {
  channels: string[];
  x: Axis;
  y: Axis;
  /** The place of the channel S, which says whether the tip is touching, or -1. */
  tip: number;
}

const DEFAULT_FORMAT: Format = {
  channels: ['X', 'Y'],
  x: { place: 0, sign: 1 },
  y: { place: 1, sign: 1 },
  tip: -1,
};

const MILLIMETRES = new Map(
  Object.entries({ m: 1000, cm: 10, mm: 1, himetric: 0.01, in: 25.4, pc: 25.4 / 6, pt: 25.4 / 72 }),
);

function stepOf(size: number, units: string): Step {
  const millimetres = MILLIMETRES.get(units);
  return millimetres === undefined ? { size, units } : { size: size * millimetres, units: 'mm' };
}

export class Formats {
  // Caches, since many contexts may share one <traceFormat> or <inkSource>.
  private readonly channels = new Map<XmlElement, { format: Format; isMeasured: boolean }>();
  private readonly resolutions = new Map<XmlElement, Map<string | undefined, Step>>();

  constructor(private readonly document: InkDocument) {}

  read(element?: XmlElement | null, source?: XmlElement | null): Format {
    if (element && !this.channels.has(element)) this.channels.set(element, this.readChannels(element));
    if (source && !this.resolutions.has(source)) this.resolutions.set(source, this.readResolutions(source));
    const { format = DEFAULT_FORMAT, isMeasured = false } = (element && this.channels.get(element)) ?? {};
    const steps = source && this.resolutions.get(source);
    const [x, y] = [steps?.get('X'), steps?.get('Y')];
    return x && y && !isMeasured
      ? { ...format, x: { ...format.x, step: x }, y: { ...format.y, step: y } }
      : format;
  }

  private readChannels(format: XmlElement) {
    const { file } = this.document;
    const elements = [format, ...children(format, 'intermittentChannels')].flatMap((holder) =>
      children(holder, 'channel'),
    );
    const channels = elements.map(({ attributes }) => attributes.name?.trim().toUpperCase() ?? '');
    let isMeasured = true;
    const axis = (name: string): Axis => {
      const place = channels.indexOf(name);
      const channel = elements[place];
      if (channel === undefined) throw file.error(format, '<traceFormat> lacks an X or a Y channel');
      const { orientation = '+ve', units = '', type } = channel.attributes;
      if (orientation !== '+ve' && orientation !== '-ve')
        throw file.error(channel, `orientation must be "+ve" or "-ve", not ${describe(orientation)}`);
      // Decimal values with a unit of length are physical lengths already. Other values are in device units, and need a
      // resolution.
      isMeasured &&= MILLIMETRES.has(units) && (type === 'decimal' || type === 'double');
      return {
        place,
        sign: orientation === '-ve' ? -1 : 1,
        step: MILLIMETRES.has(units) ? stepOf(1, units) : undefined,
      };
    };
    return { format: { channels, x: axis('X'), y: axis('Y'), tip: channels.indexOf('S') }, isMeasured };
  }

  /**
   * A resolution is either device units per unit of length, as in 1000 "1/cm", or the length of one device unit, as in
   * 0.01 "mm".
   */
  private readResolutions(source: XmlElement) {
    const steps = new Map<string | undefined, Step>();
    for (const property of children(source, 'channelProperties').flatMap((list) => children(list))) {
      const { channel, name, value, units = '1/' } = property.attributes;
      if (name !== 'resolution' || (channel !== 'X' && channel !== 'Y')) continue;
      const size = this.document.file.number(property, 'resolution', value);
      if (size > 0)
        steps.set(channel, units.startsWith('1/') ? stepOf(1 / size, units.slice(2)) : stepOf(size, units));
    }
    return steps;
  }
}
