import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { describe } from '../../runtime/arguments.js';
import { ReadError } from './errors.js';
import { FILE_LIMITS, LimitCounter } from './limits.js';
import { lineAt } from './lines.js';

export const MAX_DEPTH = 200;

export const localName = ({ name }: XmlElement): string => name.slice(name.lastIndexOf(':') + 1);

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
    const tags = new LimitCounter(FILE_LIMITS.xmlTags);
    for (const mark of '<&') tags.addEach(mark, text);
    new LimitCounter(FILE_LIMITS.xmlAttributes).addEach('=', text);
    // XML allows nothing before its declaration, but leading blank lines are harmless, so they are skipped.
    this.text = text.trimStart();
    this.skippedLines = lineAt(text, text.length - this.text.length) - 1;
    try {
      this.root = parseXml(this.text, { includeOffsets: true }).root as XmlElement;
    } catch (error) {
      if (!(error instanceof XmlError))
        throw new ReadError(1, `the XML is nested more than ${MAX_DEPTH} deep`);
      const cause = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '');
      throw new ReadError(error.line + this.skippedLines, `not valid XML: ${cause.slice(0, 200)}`);
    }
  }

  error(element: XmlElement, cause: string): ReadError {
    return new ReadError(lineAt(this.text, element.start) + this.skippedLines, cause);
  }

  /** Every element that is `wanted`, in the file's order. */
  find(isWanted: (element: XmlElement) => boolean): XmlElement[] {
    const found: XmlElement[] = [];
    const visit = (element: XmlElement, depth: number) => {
      if (depth > MAX_DEPTH) throw this.error(element, `the XML is nested more than ${MAX_DEPTH} deep`);
      if (isWanted(element)) found.push(element);
      for (const child of children(element)) visit(child, depth + 1);
    };
    visit(this.root, 0);
    return found;
  }

  number(element: XmlElement, name: string, text: string | undefined): number {
    const value = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text?.trim() ?? '') ? Number(text) : NaN;
    if (Number.isFinite(value)) return value;
    throw this.error(
      element,
      `${name} must be a finite number, not ${text === undefined ? 'missing' : describe(text)}`,
    );
  }
}
