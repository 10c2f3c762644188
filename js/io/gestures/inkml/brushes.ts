// Which traces are drawn with a brush that leaves no ink.
import type { XmlElement } from '@rgrove/parse-xml';
import { children, MAX_DEPTH } from '../../text/xml.js';
import type { InkDocument } from './document.js';

type Properties = Partial<Record<'rasterOp' | 'tip' | 'transparency', string>>;

export class Brushes {
  private readonly known = new Map<XmlElement, Properties>();

  constructor(private readonly document: InkDocument) {}

  /** A highlighter masks the page, or is a translucent chisel. `noOperation` draws nothing at all. */
  leavesInk(brush: XmlElement | null | undefined): boolean {
    const { rasterOp, tip, transparency } = this.propertiesOf(brush, 0);
    return !(
      rasterOp === 'maskpen' ||
      rasterOp === 'nooperation' ||
      (tip === 'rectangle' && Number(transparency) >= 100)
    );
  }

  /** A brush's own properties, over those of the brush that it refers to. */
  private propertiesOf(brush: XmlElement | null | undefined, depth: number): Properties {
    if (!brush || depth > MAX_DEPTH) return {};
    let properties = this.known.get(brush);
    if (properties === undefined) {
      properties = { ...this.propertiesOf(this.document.brushOf(brush), depth + 1) };
      for (const {
        attributes: { name, value },
      } of children(brush, 'brushProperty'))
        if (name === 'rasterOp' || name === 'tip' || name === 'transparency')
          properties[name] = value?.trim().toLowerCase();
      this.known.set(brush, properties);
    }
    return properties;
  }
}
