// From a number, date or time as it was written to the values that an <input> takes, the likeliest first.
import type { Format } from './settings.js';

export interface Value {
  value: string;
  /** How it is offered, in a form that cannot be read two ways. */
  label: string;
}

/** The languages whose months the reader knows. */
const MONTH_LANGUAGES = ['en', 'fr', 'de', 'es'];
/** A year of two digits is taken to be at most so many years ahead. */
const YEARS_AHEAD = 25;

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function numbers(text: string, language: string): Value[] {
  const [sign, digits] = [text.includes('-') ? '-' : '', text.replace(/[^\d.,]/g, '')];
  const usual = new Intl.NumberFormat(language).format(0.5).includes(',') ? ',' : '.';
  return [usual, usual === ',' ? '.' : ','].flatMap((point) => {
    const [whole = '', fraction, ...rest] = digits.split(point);
    const isWhole = /^(\d*|[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3})$/.test(whole);
    if (!isWhole || rest.length > 0 || /\D/.test(fraction ?? '')) return [];
    const integer = sign + (whole.replace(/\D/g, '') || '0');
    const label = fraction ? integer + usual + fraction : integer;
    return [{ value: fraction ? `${integer}.${fraction}` : integer, label }];
  });
}

function times(text: string, language: string): Value[] {
  const digits = /^\d{3,4}/.exec(text)?.[0];
  const parts = digits ? [digits.slice(0, -2), digits.slice(-2)] : (text.match(/\d+/g) ?? []);
  const [hour = 0, minute = 0, second] = parts.map(Number);
  const half = /[ap]/i.exec(text)?.[0].toLowerCase();
  const hasHalves = new Intl.DateTimeFormat(language, { hour: 'numeric' }).resolvedOptions().hour12;
  const isAmbiguous = hasHalves && hour >= 1 && hour <= 12 && !/^0|h/i.test(text);
  const hours =
    half && hour <= 12
      ? [(hour % 12) + (half === 'p' ? 12 : 0)]
      : [hour, ...(isAmbiguous ? [hour + 12] : [])];
  const format = new Intl.DateTimeFormat(language, {
    timeStyle: second ? 'medium' : 'short',
    timeZone: 'UTC',
  });
  return hours.map((each) => ({
    value: [each % 24, minute, ...(second ? [second] : [])].map(twoDigits).join(':'),
    label: format.format(Date.UTC(2000, 0, 1, each, minute, second ?? 0)),
  }));
}

/** The month, from 1, that a word of the text names. */
function namedMonth(text: string): number | undefined {
  const words = bare(text).match(/[a-z]{3,}/g) ?? [];
  for (const language of words.length > 0 ? MONTH_LANGUAGES : []) {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    for (let month = 1; month <= 12; month++) {
      const name = bare(format.format(Date.UTC(2000, month - 1)));
      if (words.some((word) => name.startsWith(word) || word.endsWith(name))) return month;
    }
  }
  return undefined;
}

/** The orders in which a date's numbers may come, with the language's own first. */
function ordersOf(language: string): string[] {
  const parts = new Intl.DateTimeFormat(language).formatToParts(0);
  const own = parts
    .flatMap(({ type }) => (['day', 'month', 'year'].includes(type) ? type.charAt(0) : []))
    .join('');
  return [...new Set([own, 'dmy', 'mdy', 'ymd'])];
}

/** The numbers of a text for the letters of an order. A run of digits, such as 03042025, is cut up by that order. */
function fieldsOf(text: string, order: string): Partial<Record<string, string>> {
  let runs: string[] = text.match(/\d+/g) ?? [];
  if (/^(\d{6}|\d{8})$/.test(text)) {
    const widths = [...order].map(
      (letter) => `(\\d{${letter === 'y' ? text.length + 2 - 2 * order.length : 2}})`,
    );
    runs = new RegExp(`^${widths.join('')}$`).exec(text)?.slice(1) ?? [];
  }
  return runs.length === order.length
    ? Object.fromEntries(runs.map((run, at) => [order.charAt(at), run]))
    : {};
}

function dates(text: string, language: string, hasDay: boolean, isPast: boolean): Value[] {
  const [named, latest] = [namedMonth(text), new Date().getFullYear() + (isPast ? 0 : YEARS_AHEAD)];
  const style = {
    year: 'numeric',
    month: 'long',
    day: hasDay ? 'numeric' : undefined,
    timeZone: 'UTC',
  } as const;
  return ordersOf(language).flatMap((whole, rank) => {
    const order = whole.replace(hasDay ? '' : 'd', '').replace(named ? 'm' : '', '');
    const { y, m = named, d = 1 } = fieldsOf(text, order);
    // A short year comes first only where that is the custom.
    if (!(y?.length === 4 || (y?.length === 2 && (rank === 0 || !whole.startsWith('y'))))) return [];
    const [year, month, day] = [
      y.length === 4 ? Number(y) : latest - ((latest - Number(y)) % 100),
      Number(m),
      Number(d),
    ];
    const date = new Date(Date.UTC(year, month - 1, day));
    if (year < 1000 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return [];
    const label = new Intl.DateTimeFormat(language, style).format(date);
    return [{ value: date.toISOString().slice(0, hasDay ? 10 : 7), label }];
  });
}

export function valuesOf(text: string, format: Format, language: string, isPast: boolean): Value[] {
  if (format === 'number') return numbers(text, language);
  return format === 'time' ? times(text, language) : dates(text, language, format === 'date', isPast);
}
