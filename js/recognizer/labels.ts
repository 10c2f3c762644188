/** Labels cross into wasm as numbers, so that every string comes back exactly as it was given. */
export class Labels {
  private readonly numbers = new Map<string, number>();
  private readonly names = new Map<number, string>();
  private next = 0;

  numberOf(label: string): number | undefined {
    return this.numbers.get(label);
  }

  nameOf(number: number | undefined): string {
    const label = number === undefined ? undefined : this.names.get(number);
    if (label === undefined) throw new Error(`sumpaths lost track of label ${String(number)}`);
    return label;
  }

  /** Runs `use` with the label's number. A new label is kept only if that succeeds. */
  register<T>(label: string, use: (number: number) => T): T {
    const number = this.numbers.get(label) ?? this.next++;
    const result = use(number);
    this.numbers.set(label, number);
    this.names.set(number, label);
    return result;
  }

  keepOnly(numbers: Iterable<number>): void {
    const kept = new Set(numbers);
    for (const [number, label] of this.names) {
      if (kept.has(number)) continue;
      this.names.delete(number);
      this.numbers.delete(label);
    }
  }
}
