export interface Settings {
  /** The data folder. */
  folder: string;
  /** Whether to use smaller samples, so that everything takes a few minutes. */
  isQuick: boolean;
  /** Where to write plots. */
  plots: string;
}

export type Experiment = (settings: Settings) => Promise<void> | void;

const BAR_WIDTH = 30;

/** The items, with a progress bar on the terminal as they are taken. */
export function* withProgress<T>(name: string, items: readonly T[]): Generator<T> {
  const show = (text: string) => process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`);
  for (const [done, item] of items.entries()) {
    show(
      `${name} [${'█'.repeat((BAR_WIDTH * done) / items.length).padEnd(BAR_WIDTH, '·')}] ${done}/${items.length}`,
    );
    yield item;
  }
  show('');
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const allPairs = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, index) => items.slice(0, index).map((second): [T, T] => [first, second]));
