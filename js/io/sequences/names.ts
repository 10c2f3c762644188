// The usual names of columns and fields, and what they suggest about their contents.
import type { SequenceFileOptions } from './options.js';

export type Role = 'sequence' | 'label';

/** Names that decide a column's role, in order of priority. */
const USUAL_NAMES = {
  sequence: ['sequence', 'seq', 'text', 'string', 'input'],
  label: ['label', 'class', 'category', 'family', 'topic'],
};

/** Weaker hints. They only help to tell a header from data, and to break ties between columns. */
const HINTS = {
  sequence:
    'dna rna peptide residue oligo primer code chaincode word sentence review message tweet content body',
  label: 'group type kind species organism genus target tag genre language sentiment mood',
  other: `id name index no nr number accession sample gene protein chain output title note comment remark
    description status date length len size count score source author split fold`,
};

const ROLES = new Map(
  (['sequence', 'label', 'other'] as const).flatMap((role) =>
    [...HINTS[role].split(/\s+/), ...(role === 'other' ? [] : USUAL_NAMES[role])].map(
      (word) => [word, role] as const,
    ),
  ),
);

/** A name in lower case, without a leading "#" or a trailing colon. */
export const normalizedName = (name: string): string =>
  name.length > 100
    ? name
    : name
        .toLowerCase()
        .replace(/^#(?=.)/, '')
        .replace(/(?<=.):$/, '')
        .trim();

/** The normalised names to look for: the one that the options give, or else the usual ones. */
export function namesFor(role: Role, options: SequenceFileOptions): string[] {
  const chosen = options[role];
  return chosen === undefined || chosen === null ? [...USUAL_NAMES[role]] : [normalizedName(String(chosen))];
}

/** The place of the first of `wanted` among `names`, or -1. */
export function placeOf(wanted: string[], names: readonly string[]): number {
  const plain = names.map(normalizedName);
  return wanted.map((name) => plain.indexOf(name)).find((place) => place !== -1) ?? -1;
}

export const isUsualName = (name: string, role: Role): boolean =>
  USUAL_NAMES[role].includes(normalizedName(name));

function rolesOfWords(name: string) {
  if (name.length > 40) return [];
  const spaced = name.replace(/\(.*\)/, '').replace(/([a-z])([A-Z][a-zD])/g, '$1 $2');
  const words = spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => ROLES.get(word) ?? ROLES.get(word.replace(/s$/, '')));
}

/** Whether it is made of words that headers use, such as "Sample ID". */
export function isFamiliarName(name: string): boolean {
  const roles = rolesOfWords(name);
  return roles.length > 0 && !roles.includes(undefined);
}

/**
 * Whether a column holds lengths, dates or notes. Such a column is never guessed to be the labels, even if there is no
 * other.
 */
export const isMetadataName = (name: string): boolean =>
  /(^|[\s_])(len|length|date|(note|comment|remark)s?)$/.test(normalizedName(name));

/**
 * The role that a column's name suggests. Its last word decides, as in "sequence length", except that "family name" is
 * still a label.
 */
export function hintedRole(name: string): Role | 'other' | undefined {
  const roles = rolesOfWords(name);
  return roles[0] === 'label' && /name$/i.test(name) ? 'label' : roles.at(-1);
}
