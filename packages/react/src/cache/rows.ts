// Finding and replacing rows, which may be nested in each other.
import { identityOf, type Row } from '@api-bee/core'
import { isContainer } from './values.ts'

export const PENDING_PREFIX = 'api-bee-pending:'

/** Whether a row, or its href, stands for a row that `useCreate` is still creating. */
export function isPendingRow(rowOrHref: unknown): boolean {
  return identityOf(rowOrHref)?.startsWith(PENDING_PREFIX) === true
}

/** Whether a hook has something to read. What is at or under a pending row does not exist yet. */
export function isReady<T>(source: T): source is NonNullable<T> {
  return source != null && !isPendingRow(source)
}

/** The identity of an object in cached data. A link to "#top" has an href, but is no row. */
export function rowIdentity(node: unknown): string | undefined {
  if (!isContainer(node)) return undefined
  const identity = identityOf(node)
  return identity?.startsWith('#') ? undefined : identity
}

/** A reference says which row is meant and nothing about it. */
export function isReference(row: Row): boolean {
  return Object.keys(row).length < 2
}

/** Whether a field says which row this is. Beside `$href`, an `href` is the user's data. */
export function isHrefField(row: Row, field: string): boolean {
  return field === hrefFieldOf(row)
}

/** A row's href as the server spelled it. */
export function hrefOf(row: Row): string {
  return (row.$href ?? row.href) as string
}

/** The identities of those rows that have one. */
export function identitiesOf(rows: readonly Row[]): ReadonlySet<string | undefined> {
  const identities = new Set(rows.map(identityOf))
  identities.delete(undefined)
  return identities
}

export function withHref(row: Row, href: string): Row {
  return { ...row, [hrefFieldOf(row)]: href }
}

/** Visits `node` if it is a row, then the rows in it. */
export function eachRow(node: Row, visit: (row: Row, identity: string) => void): void {
  const identity = rowIdentity(node)
  if (identity) visit(node, identity)
  eachChild(node, (child) => eachRow(child, visit))
}

export function holdsRows(value: unknown): boolean {
  let isFound = false
  if (isContainer(value)) {
    eachRow(value, () => {
      isFound = true
    })
  }
  return isFound
}

/** Maps each object and array from the inside out, copying only what changes. */
export function mapNodes(original: Row, map: (node: Row, original: Row) => unknown): Row {
  let node = original
  eachChild(original, (child, key) => {
    const mapped = mapNodes(child, map)
    if (mapped === child) return
    if (node === original) node = (Array.isArray(original) ? [...original] : { ...original }) as Row
    node[key] = mapped
  })
  return map(node, original) as Row
}

/** Takes rows out of the arrays in `root`, and off the totals of its embedded envelopes. */
export function withoutNested(root: Row, isRemoved: (identity: string) => boolean): Row {
  function stays(item: unknown): boolean {
    const identity = rowIdentity(item)
    return !identity || !isRemoved(identity)
  }
  return mapNodes(root, (node, original) => {
    if (Array.isArray(node)) return node.every(stays) ? node : node.filter(stays)
    if (!Array.isArray(node.entries) || !node.total_entries) return node
    const lost = (original.entries as unknown[]).length - node.entries.length
    return lost ? { ...node, total_entries: Number(node.total_entries) - lost } : node
  })
}

function hrefFieldOf(row: Row): string {
  return '$href' in row ? '$href' : 'href'
}

/** Visits what may hold rows. A link has an href too, but its title is not the row's. */
function eachChild(node: Row, visit: (child: Row, key: string | number) => void): void {
  if (Array.isArray(node)) {
    for (const [index, child] of node.entries()) if (isContainer(child)) visit(child, index)
    return
  }
  if ('$href' in node) return
  for (const key in node) {
    const child = node[key]
    if (isContainer(child) && key !== 'links' && key !== '_links') visit(child, key)
  }
}
