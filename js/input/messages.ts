/** Everything that the element says. */
export const MESSAGES = {
  hint: 'Write here',
  alternatives: 'Other readings',
  undo: 'Undo',
  clear: 'Clear',
  done: 'Done',
  noField: 'There is no field to write into.',
  locked: 'This field cannot be changed.',
  noFit: 'That does not fit this field. Write on, or undo.',
  noWriting: 'No writing found. Write on, or undo.',
  notDate: 'That is not a whole date yet. Write on, or undo.',
  notNumber: 'That is not a number. Write on, or undo.',
  notTime: 'That is not a time yet. Write on, or undo.',
  unfinished: 'Not complete yet. Write on, or press Done for more room.',
  unsure: 'Not sure. Check it, or choose another reading.',
  ambiguous: 'That can be read in two ways. Choose one.',
  unlisted: 'That is not one of the suggestions.',
  replaced: 'This replaces what was there. Clear brings it back.',
  tooLong: 'The field is full, so the end is left out.',
  skipped: 'Some of the ink was not read as writing.',
  erased: 'Erased. Undo brings it back.',
  tooMuch: 'That is too much ink to read. Undo or clear it.',
  failed: 'Handwriting does not work here. Use the keyboard.',
};

export type Messages = Record<keyof typeof MESSAGES, string>;
export type Notice = keyof Messages;
