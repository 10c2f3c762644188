// What the package's custom elements share.

// A server has no HTMLElement, and must still be able to import them.
export const Base =
  typeof HTMLElement === 'undefined' ? (Object as unknown as typeof HTMLElement) : HTMLElement;

/** A property set before the element was upgraded lies on the element itself, where it hides the accessor. */
export function adoptEarlyProperties<T extends HTMLElement>(element: T, names: (keyof T)[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value = element[name];
    Reflect.deleteProperty(element, name);
    try {
      if (value !== undefined) element[name] = value;
    } catch (error) {
      // Throwing here would fail the upgrade, and leave an element that never works.
      reportError(error);
    }
  }
}

export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
