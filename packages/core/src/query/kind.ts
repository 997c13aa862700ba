/** `'Array'`, `'Date'`, `'Null'` and so on. A Set or a RegExp is no `'Object'`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}
