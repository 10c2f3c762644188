import { element, messageOf } from './dom.js';

/** Sets a status line. It never shrinks, so what lies below does not jump up under a finger. */
export function say(id: string, ...message: (Node | string)[]): void {
  const line = element(id);
  if (line.hasChildNodes()) line.style.minHeight = `${line.getBoundingClientRect().height}px`;
  line.replaceChildren(...message.filter((part) => part !== ''));
}

/** Shows a problem in the element `id`, or none. Meanwhile its results, marked `data-unless="id"`, are hidden. */
export function warn(id: string, message?: string): void {
  Object.assign(element(id), { textContent: message ?? '', hidden: message === undefined });
  for (const result of document.querySelectorAll<HTMLElement>(`[data-unless="${id}"]`))
    result.hidden = message !== undefined;
}

/** Runs some work, and warns of its error, if any. */
export function reportingTo(id: string, work: () => void): void {
  try {
    work();
    warn(id);
  } catch (error) {
    warn(id, messageOf(error));
  }
}
