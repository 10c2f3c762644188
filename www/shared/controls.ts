// A page's named controls are its state. They are mirrored in the URL's fragment, which no server sees.
import { element, messageOf } from './dom.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Browsers refuse a page that rewrites its URL too often. */
const SAVE_DELAY_MS = 200;
/** Longer text would make a URL that cannot be shared. */
const LONGEST_SAVED = 8000;

const controls = (): Control[] => [...document.querySelectorAll<Control>('main [name]')];

export function control(name: string): Control {
  const found = controls().find((candidate) => candidate.name === name);
  if (found === undefined) throw new Error(`The page has no control named ${name}`);
  return found;
}

export const textOf = (name: string): string => control(name).value;

/** NaN for an empty field, so that the library names it. */
export const numberOf = (name: string): number => Number.parseFloat(textOf(name));

/** Sets a control as a user would, so that the page and the URL follow. */
export function setControl(name: string, value: string): void {
  control(name).value = value;
  control(name).dispatchEvent(new Event('input', { bubbles: true }));
}

/** Takes the controls' values from the URL, and calls `onChange` now and whenever one changes. */
export function keepInUrl(onChange: (name?: string) => void): void {
  const defaults = new Map(controls().map(({ name, value }) => [name, value]));
  const restore = () => {
    const saved = new URLSearchParams(location.hash.slice(1));
    for (const field of controls()) {
      const usual = defaults.get(field.name) ?? '';
      field.value = saved.get(field.name) ?? usual;
      if (field instanceof HTMLSelectElement && field.selectedIndex === -1) field.value = usual;
    }
    onChange();
  };
  const save = () => {
    const changed = controls().filter(
      ({ name, value }) => value !== defaults.get(name) && value.length <= LONGEST_SAVED,
    );
    history.replaceState(
      null,
      '',
      `#${new URLSearchParams(changed.map(({ name, value }) => [name, value])).toString()}`,
    );
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  document.addEventListener('input', ({ target }) => {
    const { name } = target as Control;
    if (!defaults.has(name)) return;
    clearTimeout(timer);
    timer = setTimeout(save, SAVE_DELAY_MS);
    onChange(name);
  });
  addEventListener('hashchange', restore);
  restore();
}

/** Runs some work, and shows its error, if any, in the element `id`. Gives whether it succeeded. */
export function reportingTo(id: string, work: () => void): boolean {
  const warning = element(id);
  try {
    work();
    warning.hidden = true;
  } catch (error) {
    warning.textContent = messageOf(error);
    warning.hidden = false;
  }
  return warning.hidden === true;
}
