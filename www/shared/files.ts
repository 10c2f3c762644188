/** Hands over each file that is chosen through `button`, or dropped on `zone`. */
export function onFile(
  button: HTMLElement,
  zone: HTMLElement,
  accept: string,
  take: (file: File) => void,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, hidden: true });
  button.after(input);
  button.addEventListener('click', () => input.click());
  input.addEventListener('change', () => {
    const [file] = input.files ?? [];
    if (file) take(file);
    // Or choosing the same file again would go unnoticed.
    input.value = '';
  });
  zone.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  zone.addEventListener('drop', (event) => {
    const [file] = event.dataTransfer?.files ?? [];
    if (file === undefined) return;
    event.preventDefault();
    take(file);
  });
}
