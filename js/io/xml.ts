import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { describe } from '../runtime/arguments.js';
import { lineAt, ReadError } from './text.js';

const DEEPEST = 200;

export const localName = (element: XmlElement): string => element.name.replace(/^.*:/, '');

export function children(parent: XmlElement, name?: string): XmlElement[] {
  const elements = parent.children.filter((child) => child instanceof XmlElement);
  return name === undefined ? elements : elements.filter((element) => localName(element) === name);
}

/** A parsed file. Entities declared in it are never expanded, and nothing outside it is fetched. */
export class XmlFile {
  readonly root: XmlElement;
  private readonly text: string;
  private readonly skippedLines: number;

  constructor(text: string) {
    // XML allows nothing before its declaration, but a blank line there harms no one.
    this.text = text.trimStart();
    this.skippedLines = lineAt(text, text.length - this.text.length) - 1;
    try {
      this.root = parseXml(this.text, { includeOffsets: true }).root as XmlElement;
    } catch (error) {
      if (!(error instanceof XmlError)) throw new ReadError(1, 'the XML is nested too deeply');
      const cause = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
      throw new ReadError(error.line + this.skippedLines, `not valid XML: ${cause}`);
    }
  }

  error(element: XmlElement, cause: string): ReadError {
    return new ReadError(lineAt(this.text, element.start) + this.skippedLines, cause);
  }

  /** Every element called `name` at or under `element`, in the file's order. */
  find(name: string, element = this.root, depth = 0, found: XmlElement[] = []): XmlElement[] {
    if (depth > DEEPEST) throw this.error(element, `the XML is nested more than ${DEEPEST} deep`);
    if (localName(element) === name) found.push(element);
    for (const child of children(element)) this.find(name, child, depth + 1, found);
    return found;
  }

  number(element: XmlElement, name: string, text: string | undefined): number {
    const value = /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text ?? '') ? Number(text) : NaN;
    if (Number.isFinite(value)) return value;
    throw this.error(
      element,
      `${name} must be a finite number, not ${text === undefined ? 'missing' : describe(text)}`,
    );
  }
}
