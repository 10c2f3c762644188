// What a field's attributes say of the text that it takes.
import type { TextType } from '../text/reader.js';

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** The input types whose value has a format of its own, whatever is shown. */
const CONVERTED = ['number', 'date', 'month', 'time'] as const;
export type Format = (typeof CONVERTED)[number];

export interface Settings {
  type: TextType;
  /** The field's own, which its whole value must match. */
  pattern?: RegExp;
  /** The characters that may be read, where the field only hints at them. */
  characters?: RegExp;
  format?: Format;
  maxLength: number;
  /** The values of its `<datalist>`. */
  suggestions: string[];
  isMultiline: boolean;
  /** A date with a year of two digits cannot be in the future. */
  isBirthday: boolean;
}

type Hint = TextType | RegExp;

const BY_TYPE: Partial<Record<string, Hint>> = {
  number: 'number',
  date: 'date',
  month: 'date',
  time: 'time',
  tel: 'tel',
  email: 'email',
  url: 'url',
  password: /\S+/,
};

const BY_INPUT_MODE: Partial<Record<string, Hint>> = {
  numeric: /\d+/,
  decimal: 'number',
  tel: 'tel',
  email: 'email',
  url: 'url',
};

/** By the last of the `autocomplete` tokens that HTML defines. */
const BY_AUTOCOMPLETE: [RegExp, Hint][] = [
  [/^((cc-)?((given|additional|family)-)?name|nickname|country-name|address-level[12])$/, 'name'],
  [/^email$/, 'email'],
  [/^tel(-national|-local)?$/, 'tel'],
  [/^(url|photo)$/, 'url'],
  [/^(bday|cc-exp)$/, 'date'],
  [/^transaction-amount$/, 'number'],
  [/^cc-number$/, /\d[\d ]*/],
  [/^(cc-csc|(bday|cc-exp)-(day|month|year))$/, /\d+/],
  [/^postal-code$/, /[A-Z\d][A-Z\d -]*/],
  [/^(username|one-time-code)$/, /\S+/],
];

export const isField = (element: unknown): element is Field =>
  element instanceof HTMLTextAreaElement ||
  (element instanceof HTMLInputElement &&
    (['text', 'search'].includes(element.type) || element.type in BY_TYPE));

export const isLocked = (field: Field): boolean => field.readOnly || field.matches(':disabled');

/** The language of an element, looking out through shadow roots. */
export function languageOf(element: Element): string {
  const [tag, root] = [element.closest('[lang]')?.getAttribute('lang'), element.getRootNode()];
  if (!tag) return root instanceof ShadowRoot ? languageOf(root.host) : navigator.language;
  try {
    return new Intl.Locale(tag.replace('_', '-')).toString();
  } catch {
    return navigator.language;
  }
}

/** Browsers ignore a pattern that does not compile, and so does this. */
function patternOf(source: string | null): RegExp | undefined {
  for (const flags of source ? ['v', 'u', ''] : []) {
    try {
      return new RegExp(`^(?:${source})$`, flags);
    } catch {
      // An older browser lacks the flag, or an older page's pattern is invalid under it.
    }
  }
  return undefined;
}

export function settingsOf(field: Field): Settings {
  const token =
    (field.getAttribute('autocomplete') ?? '')
      .toLowerCase()
      .split(/\s+/)
      .findLast((one) => one && one !== 'webauthn') ?? '';
  const hint =
    BY_TYPE[field.type] ??
    BY_AUTOCOMPLETE.find(([tokens]) => tokens.test(token))?.[1] ??
    BY_INPUT_MODE[field.inputMode] ??
    'text';
  const format = CONVERTED.find((type) => type === field.type);
  const input = field instanceof HTMLInputElement ? field : undefined;
  const pattern = format ? undefined : patternOf(input?.getAttribute('pattern') ?? null);
  // Pages use `tel` to bring up a keypad, so with a pattern only the types that HTML itself checks still hold.
  const isOverruled = pattern !== undefined && !['email', 'url'].includes(field.type);
  return {
    type: typeof hint === 'string' && !isOverruled ? hint : 'text',
    pattern,
    characters: typeof hint === 'string' || isOverruled ? undefined : hint,
    format,
    maxLength: format || field.maxLength < 0 ? Infinity : field.maxLength,
    suggestions: [...(input?.list?.options ?? [])].flatMap(({ value, disabled }) =>
      disabled || !value ? [] : value,
    ),
    isMultiline: input === undefined,
    isBirthday: token === 'bday',
  };
}
