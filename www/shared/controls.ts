// A page's named controls are its state. All are kept across reloads, and those short enough to share are mirrored in
// the URL's fragment, which no server sees.
import { History } from './history.js';
import { draftStore } from './store.js';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Values = Record<string, string>;

/** Browsers refuse a page that rewrites its URL too often. */
const URL_DELAY_MS = 200;
const LONGEST_IN_URL = 8000;

const controls = (): Control[] => [...document.querySelectorAll<Control>('main [name]')];
const currentValues = (): Values => Object.fromEntries(controls().map(({ name, value }) => [name, value]));
const wasReloaded = (): boolean =>
  performance
    .getEntriesByType('navigation')
    .some((entry) => entry instanceof PerformanceNavigationTiming && entry.type === 'reload');

export function control(name: string): Control {
  const found = controls().find((candidate) => candidate.name === name);
  if (found === undefined) throw new Error(`The page has no control named ${name}`);
  return found;
}

export const textOf = (name: string): string => control(name).value;

/** The value of a number field. One outside the field's own range is an error that names its label. */
export function wholeNumberOf(name: string): number {
  const { value, validity, labels, min, max } = control(name) as HTMLInputElement;
  if (value !== '' && validity.valid) return Number(value);
  throw new Error(`Set “${labels?.[0]?.textContent.trim()}” to a whole number from ${min} to ${max}.`);
}

/** Text that the page cannot take whole is refused, never cut. `what` starts the message. */
export function textUpTo(name: string, longest: number, what: string): string {
  const { length } = [...textOf(name)];
  if (length <= longest) return textOf(name);
  throw new Error(
    `${what} has ${length} characters. Shorten it to ${longest}, the most that this page takes.`,
  );
}

/** Sets controls as a user would, in one step that Undo takes back. The page hears of the first. */
export function setControls(values: Values): void {
  for (const [name, value] of Object.entries(values)) control(name).value = value;
  control(Object.keys(values)[0] ?? '').dispatchEvent(new Event('input', { bubbles: true }));
}

/**
 * Restores the controls, and calls `onChange` now and after each change, with the control's name if only one changed.
 * The page's #undo, if it has one, takes changes back. A control with `data-private` stays out of the URL.
 */
export function keepControls(onChange: (name?: string) => void): void {
  const defaults = currentValues();
  const store = draftStore<{ fragment: string; values: Values }>('controls', ({ fragment, values }) => ({
    fragment: String(fragment),
    values: { ...values },
  }));
  let values = defaults;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const save = () => store.save({ fragment: location.hash, values });
  const isSharable = ({ name, value, dataset }: Control) =>
    value !== defaults[name] && value.length <= LONGEST_IN_URL && !('private' in dataset);
  const updateUrl = () => {
    const shared = controls().filter(isSharable);
    const query = new URLSearchParams(shared.map(({ name, value }) => [name, value])).toString();
    history.replaceState(null, '', query ? `#${query}` : location.pathname + location.search);
    save();
  };
  const changed = (name?: string) => {
    values = currentValues();
    save();
    clearTimeout(timer);
    timer = setTimeout(updateUrl, URL_DELAY_MS);
    onChange(name);
  };
  const restore = (wanted: Values) => {
    for (const field of controls()) {
      const usual = defaults[field.name] ?? '';
      field.value = wanted[field.name] ?? usual;
      if (field instanceof HTMLSelectElement && field.selectedIndex === -1) field.value = usual;
    }
    changed();
  };
  const undo = document.getElementById('undo') && new History('undo', restore);
  /** A link sets what a link can hold. The rest stays, since nobody asked to lose it. */
  const followLink = () => {
    const linked = new URLSearchParams(location.hash.slice(1));
    const valueOf = ({ name, dataset }: Control) => {
      const own = values[name] ?? '';
      if ('private' in dataset) return own;
      return linked.get(name) ?? (own.length > LONGEST_IN_URL ? own : (defaults[name] ?? ''));
    };
    if (values !== defaults) undo?.record(values);
    restore(Object.fromEntries(controls().map((field) => [field.name, valueOf(field)])));
  };

  document.addEventListener('input', ({ target }) => {
    const { name, type } = target as Control;
    if (!Object.hasOwn(defaults, name)) return;
    const isContinuous = !['hidden', 'select-one'].includes(type);
    undo?.record(values, isContinuous ? name : undefined);
    changed(name);
  });
  addEventListener('hashchange', followLink);

  const saved = store.load();
  values = saved?.values ?? defaults;
  // A reload that starts before the URL is updated brings the older fragment back, and that is not a link.
  const isOwnUrl = saved !== undefined && (wasReloaded() || location.hash === saved.fragment);
  if (location.hash === '' || isOwnUrl) restore(values);
  else followLink();
}
