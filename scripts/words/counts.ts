export class Counts<Key = string> extends Map<Key, number> {
  total = 0;

  static of<Key>(entries: Iterable<readonly [Key, number]>): Counts<Key> {
    const counts = new Counts<Key>();
    for (const [key, count] of entries) counts.add(key, count);
    return counts;
  }

  count(key: Key): number {
    return this.get(key) ?? 0;
  }

  add(key: Key, count = 1): void {
    this.set(key, this.count(key) + count);
    this.total += count;
  }
}
