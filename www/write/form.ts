// The form works by its <handwriting-input> tags alone. This only keeps its values across a reload, and shows what it sends.
import 'sumpaths/input';
import { byId, element } from '../shared/dom.js';
import { draftStore } from '../shared/store.js';

export function setUpForm(): void {
  const form = byId('form', HTMLFormElement);
  const fields = [...form.querySelectorAll('input')];
  const store = draftStore<{ values: string[] }>('form', ({ values = [] }) => ({
    values: values.map(String),
  }));
  store.load()?.values.forEach((value, index) => Object.assign(fields[index] ?? {}, { value }));
  form.addEventListener('input', () => {
    store.save({ values: fields.map(({ value }) => value) });
    element('sent').textContent = '';
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    element('sent').textContent =
      `It would send ${JSON.stringify(Object.fromEntries(fields.map(({ id, value }) => [id, value])), null, 1)}`;
  });
}
