const NONE: ReadonlySet<never> = /* @__PURE__ */ new Set()

/** A set of values under each key. A key goes with its last value. */
export class MultiMap<Key, Value> {
  readonly #sets = new Map<Key, Set<Value>>()

  get size(): number {
    return this.#sets.size
  }

  has(key: Key): boolean {
    return this.#sets.has(key)
  }

  get(key: Key): ReadonlySet<Value> {
    return this.#sets.get(key) ?? NONE
  }

  add(key: Key, value: Value): void {
    const values = this.#sets.get(key)
    if (values) values.add(value)
    else this.#sets.set(key, new Set([value]))
  }

  delete(key: Key, value: Value): void {
    const values = this.#sets.get(key)
    values?.delete(value)
    if (values?.size === 0) this.#sets.delete(key)
  }

  entries(): Iterable<[Key, ReadonlySet<Value>]> {
    return this.#sets.entries()
  }
}
