// Changes a field as typing does, so that frameworks and validation notice.
import type { Field } from './settings.js';

/** A field's value, around the selection that writing replaces. */
export interface Place {
  before: string;
  selected: string;
  after: string;
}

export const valueAt = ({ before, selected, after }: Place): string => before + selected + after;

/** A field that nobody has been in has its caret at the start, but is written on at its end. */
export function placeOf(field: Field, wasVisited: boolean): Place {
  const { value, selectionStart, selectionEnd } = field;
  const hasCaret = selectionStart !== null && selectionEnd !== null && (wasVisited || selectionEnd > 0);
  const [start, end] = hasCaret ? [selectionStart, selectionEnd] : [value.length, value.length];
  return { before: value.slice(0, start), selected: value.slice(start, end), after: value.slice(end) };
}

/** Gives a field the value of a place, with the caret after `selected` or around it. A page may cancel that. */
export function write(field: Field, place: Place, isSelected: boolean): void {
  const [value, end] = [valueAt(place), place.before.length + place.selected.length];
  const inputType = isSelected || place.selected === '' ? 'deleteContent' : 'insertText';
  const details = {
    inputType,
    data: inputType === 'insertText' ? place.selected : null,
    bubbles: true,
    composed: true,
  };
  const isChange = field.value !== value;
  if (isChange && !field.dispatchEvent(new InputEvent('beforeinput', { ...details, cancelable: true })))
    return;
  // React puts its own `value` on the element, and would take a change made through that for one of its own.
  const { prototype } = field instanceof HTMLInputElement ? HTMLInputElement : HTMLTextAreaElement;
  if (isChange) Reflect.set(prototype, 'value', value, field);
  if (field.selectionStart !== null) field.setSelectionRange(isSelected ? place.before.length : end, end);
  if (!isChange) return;
  field.dispatchEvent(new InputEvent('input', details));
  // Typing fires this when the field loses the focus, which it may never have had.
  field.dispatchEvent(new Event('change', { bubbles: true }));
}
