import { html } from './dom.js';

interface Picker {
  button: HTMLElement;
  /** Where files may be dropped. */
  zone: HTMLElement;
  accept?: string;
}

/** Hands over the files that are chosen through a button, or dropped. */
export function onFiles(
  { button, zone, accept = '', multiple = false }: Picker & { multiple?: boolean },
  take: (files: File[]) => unknown,
): void {
  const input = Object.assign(html('input'), { type: 'file', accept, multiple, hidden: true });
  button.after(input);
  button.addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    if (input.files?.length) take([...input.files]);
    // Or choosing the same file again would go unnoticed.
    input.value = '';
  });
  zone.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  zone.addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}

/** As `onFiles`, for one file at a time. Several dropped together are refused. */
export function onFile(picker: Picker, take: (file: File) => unknown, refuse: (why: string) => void): void {
  onFiles(picker, ([file, ...others]) =>
    file && others.length === 0
      ? take(file)
      : refuse(`You dropped ${others.length + 1} files. Drop one at a time.`),
  );
}

export function downloadJson(name: string, value: unknown): void {
  const href = URL.createObjectURL(new Blob([JSON.stringify(value)], { type: 'application/json' }));
  html('a', { href, download: name }).click();
  // Some browsers read the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
