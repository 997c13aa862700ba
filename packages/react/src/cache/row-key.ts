import { identityOf, type Row } from '@api-bee/core'

const KEY: unique symbol = /* @__PURE__ */ Symbol.for('api-bee.rowKey')

/**
 * A React key for a row. It stays the same when a pending row gets its href, so the row keeps its
 * element, its state and its focus.
 *
 * @example
 * todos.entries.map((todo) => <Todo key={rowKey(todo)} todo={todo} />)
 */
export function rowKey(row: { href: string }): string {
  return (row as { [KEY]?: string })[KEY] ?? identityOf(row) ?? row.href
}

/** The mark is not a field: it is in no copy, comparison or JSON of the row. */
export function markKey(row: Row, key: string | undefined): void {
  if (key !== undefined) Reflect.defineProperty(row, KEY, { value: key, configurable: true })
}
