// What people call their columns and fields.
import type { SequenceFileOptions } from './options.js';

export type Role = 'sequence' | 'label';

/** These settle a column's role, the earlier before the later. */
const USUAL_NAMES = {
  sequence: ['sequence', 'seq', 'text', 'string', 'input'],
  label: ['label', 'class', 'category', 'family', 'topic'],
};

/** These only help to tell a header from data, and to choose between columns that the data leaves level. */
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

/** Without its case, a comment mark before it, or a colon after it. */
export const normalizedName = (name: string): string =>
  name.length > 100
    ? name
    : name
        .toLowerCase()
        .replace(/^#(?=.)/, '')
        .replace(/(?<=.):$/, '')
        .trim();

/** The names to look for, in their plain form. */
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

/** Such a column is never the labels, even if there is no other. */
export const isMetadataName = (name: string): boolean =>
  /(^|[\s_])(len|length|date|(note|comment|remark)s?)$/.test(normalizedName(name));

/** The last word decides, as in "sequence length", except that "family name" is still a label. */
export function hintedRole(name: string): Role | 'other' | undefined {
  const roles = rolesOfWords(name);
  return roles[0] === 'label' && /name$/i.test(name) ? 'label' : roles.at(-1);
}
