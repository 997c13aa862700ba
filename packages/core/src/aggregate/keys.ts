import { identityOf, isObject } from '../identity/identity.ts'

/** Different values, each as it was first met. */
export interface KeySet {
  /** Adds a value, or an array's items. `null` is no value. */
  addItemsOf(value: unknown): void
  sorted(): unknown[]
}

interface Place {
  kind: number
  value: string | number
}

export function createKeySet(): KeySet {
  const byId = new Map<string, unknown>()
  return {
    addItemsOf(value) {
      for (const item of [value].flat()) {
        if (item === null || item === undefined) continue
        const id = idOf(item)
        if (!byId.has(id)) byId.set(id, item)
      }
    },
    sorted: () => byKey([...byId.values()], (key) => key),
  }
}

/** Text that equal keys share. A row is its href, however much of it is there. */
export function idOf(key: unknown): string {
  if (typeof key === 'string') return JSON.stringify(key)
  if (!isObject(key)) return String(key)
  if (key instanceof Date) return `date ${key.getTime()}`
  if (Array.isArray(key)) return `[${key.map(idOf)}]`
  const identity = identityOf(key)
  if (identity !== undefined) return `row ${idOf(identity)}`
  const names = Object.keys(key).sort()
  return `{${names.map((name) => `${idOf(name)}:${idOf(key[name])}`)}}`
}

/** A sorted copy: booleans, numbers, dates, text by code unit, objects, and last `null`. */
export function byKey<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return items
    .map((item) => ({ item, place: placeOf(keyOf(item)) }))
    .sort((a, b) => compare(a.place, b.place))
    .map(({ item }) => item)
}

function placeOf(key: unknown): Place {
  if (typeof key === 'boolean') return { kind: 0, value: Number(key) }
  if (typeof key === 'number' || typeof key === 'bigint') return { kind: 1, value: Number(key) }
  if (key instanceof Date) return { kind: 2, value: key.getTime() }
  if (typeof key === 'string') return { kind: 3, value: key }
  return isObject(key) ? { kind: 4, value: idOf(key) } : { kind: 5, value: 0 }
}

function compare(a: Place, b: Place): number {
  if (a.kind !== b.kind) return a.kind - b.kind
  if (a.value === b.value) return 0
  return a.value < b.value ? -1 : 1
}
