// Elements are built from nodes and strings, never from markup, so that users' text stays text.
type Attributes = Record<string, string | number | boolean>;
type Child = Node | string;

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function byId<T extends Element>(id: string, type: abstract new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${type.name} #${id}`);
}

export const element = (id: string): HTMLElement => byId(id, HTMLElement);

export function onClick(id: string, listener: () => void): HTMLButtonElement {
  const button = byId(id, HTMLButtonElement);
  button.addEventListener('click', listener);
  return button;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** The first few of some names, in quotes, and how many more there are. */
export function quoted(names: readonly string[], most = 5): string {
  const shown = names.slice(0, most).map((name) => `“${name}”`);
  return new Intl.ListFormat('en').format(
    names.length > most ? [...shown, `${names.length - most} more`] : shown,
  );
}

/** No estimate is shown as certain. */
export const asConfidence = (probability: number): string =>
  `${Math.min(99, Math.round(100 * probability))}%`;

export const significant = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 4 });
