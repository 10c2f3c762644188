/** Owns an object in wasm memory, and turns use after `free()` into a clear error. */
export class Handle<T extends { free(): void }> {
  constructor(
    private readonly owner: string,
    private target: T | undefined,
  ) {}

  get(): T {
    if (this.target === undefined) throw new TypeError(`This ${this.owner} was used after free()`);
    return this.target;
  }

  free(): void {
    this.target?.free();
    this.target = undefined;
  }
}
