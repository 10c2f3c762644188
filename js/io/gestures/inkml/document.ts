// The elements of an InkML file, and the references between them.
import type { XmlElement } from '@rgrove/parse-xml';
import { describe } from '../../../runtime/arguments.js';
import { children, localName, type XmlFile } from '../../text/xml.js';

/** Elements whose contents are not InkML, and are skipped. Microsoft Office puts an unrelated <context> in them. */
const FOREIGN = ['annotation', 'annotationXML'];

export const child = (parent: XmlElement, name: string): XmlElement | undefined => children(parent, name)[0];

export class InkDocument {
  /** Every element of InkML's own, in the file's order. */
  readonly elements: XmlElement[];
  private readonly defined = new Set<XmlElement>();
  /** Elements by tag name and id, since data sets reuse an id for a trace and a group. Null marks a duplicate. */
  private readonly byId = new Map<string, XmlElement | null>();

  constructor(readonly file: XmlFile) {
    const foreign = new Set<unknown>();
    this.elements = file.find((element) => {
      const parent = element.parent as XmlElement;
      if (FOREIGN.includes(localName(element)) || foreign.has(parent)) return !foreign.add(element);
      if (localName(element) === 'definitions' || this.defined.has(parent)) this.defined.add(element);
      return true;
    });
    for (const element of this.elements) {
      const id = element.attributes['xml:id'] ?? element.attributes.id;
      const key = `${localName(element)} ${id}`;
      if (id !== undefined) this.byId.set(key, this.byId.has(key) ? null : element);
    }
  }

  /** Whether it lies in <definitions>, and so has no effect until something refers to it. */
  isDefinition(element: XmlElement): boolean {
    return this.defined.has(element);
  }

  /**
   * The element that an attribute refers to, whose tag must be one of `names`. Undefined if the attribute is absent.
   */
  follow(from: XmlElement, attribute: string, ...names: string[]): XmlElement | undefined {
    const reference = from.attributes[attribute]?.trim();
    if (reference === undefined || reference === '') return undefined;
    for (const name of names) {
      const found = this.byId.get(`${name} ${reference.replace(/^#/, '')}`);
      if (found === null) throw this.file.error(from, `two of <${name}> have the id ${describe(reference)}`);
      if (found !== undefined) return found;
    }
    throw this.file.error(from, `no <${names[0]}> has the id ${describe(reference)}`);
  }

  /** The brush that an element holds or names. Files often name one that they lack, which is then the default: null. */
  brushOf(owner: XmlElement): XmlElement | null | undefined {
    const id = owner.attributes.brushRef?.trim().replace(/^#/, '');
    return id
      ? (this.byId.get(`brush ${id}`) ?? null)
      : localName(owner) === 'context'
        ? child(owner, 'brush')
        : undefined;
  }

  /** A part that is given inline or by reference. Null if the reference is to the recommendation's default. */
  part(owner: XmlElement, name: string): XmlElement | null | undefined {
    const attribute = `${name}Ref`;
    const isDefault = owner.attributes[attribute]?.toLowerCase() === `#default${name.toLowerCase()}`;
    return child(owner, name) ?? (isDefault ? null : this.follow(owner, attribute, name));
  }
}
