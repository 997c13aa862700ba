import {
  ApiBeeError,
  type Client,
  type Collection,
  type RequestOptions,
  type Row,
} from '@api-bee/core'
import { adapterOf } from '../adapter/parse-adapter.ts'
import { checkField, pathOf, pointerTo, type RowRef, rowHref } from '../rows/paths.ts'

type Rows = RowRef | readonly RowRef[]

/** One row's relation. Changes name only the rows concerned, so concurrent ones are all kept. */
export interface Relation<T = Row> {
  /** The related rows, to filter, count and page. */
  readonly collection: Collection<T>
  /** Relates one row or several, in one write. */
  add(rows: Rows, options?: RequestOptions): Promise<void>
  /** Takes rows out of the relation, and leaves the rows themselves. */
  remove(rows: Rows, options?: RequestOptions): Promise<void>
  /** Starts changes that wait for `save`. */
  stage(): StagedChanges
}

/** Additions and removals that are not sent yet. Each change returns a new value, to keep in state. */
export interface StagedChanges {
  /** The rows' hrefs. A row is in the list of the last change made to it. */
  readonly added: readonly string[]
  readonly removed: readonly string[]
  add(rows: Rows): StagedChanges
  remove(rows: Rows): StagedChanges
  /** No changes. */
  discard(): StagedChanges
  /** Sends all changes as one write, and returns no changes. */
  save(options?: RequestOptions): Promise<StagedChanges>
}

/**
 * Reads and changes the relation `key` of a row.
 *
 * @example await relation(api, playlist, 'songs').add(song)
 */
export function relation<T = Row>(api: Client, owner: RowRef, key: string): Relation<T> {
  adapterOf(api)
  const ownerHref = rowHref(owner)
  const href = `${ownerHref}/${checkField(key)}`
  // A dotted key names no relation.
  pathOf(href)

  function staged(added: string[], removed: string[]): StagedChanges {
    checkOneClass([...added, ...removed], href)
    return Object.freeze<StagedChanges>({
      added,
      removed,
      add: (rows) => staged(union(added, rows), without(removed, rows)),
      remove: (rows) => staged(without(added, rows), union(removed, rows)),
      discard: stage,
      async save(options) {
        const ops = [...toOps('AddRelation', added), ...toOps('RemoveRelation', removed)]
        if (!ops.length) return stage()
        const change = ops.length > 1 ? { __op: 'Batch', ops } : ops[0]
        await api.resource(ownerHref).update({ [key]: change }, options)
        api.invalidate(href)
        return stage()
      },
    })
  }
  const stage = () => staged([], [])

  return {
    collection: api.collection(href) as Collection<T>,
    add: async (rows, options) => void (await stage().add(rows).save(options)),
    remove: async (rows, options) => void (await stage().remove(rows).save(options)),
    stage,
  }
}

// Parse checks the class of the first row only, and takes the rest to be of the same.
function checkOneClass(hrefs: string[], href: string): void {
  const classes = [...new Set(hrefs.map((each) => pathOf(each).className))]
  if (classes.length < 2) return
  const message = `${href} holds rows of one class, but was given ${classes.join(' and ')}.`
  throw new ApiBeeError('invalid_argument', message, { href })
}

function toOps(__op: string, hrefs: string[]): Row[] {
  return hrefs.length ? [{ __op, objects: hrefs.map(pointerTo) }] : []
}

function union(hrefs: string[], rows: Rows): string[] {
  return [...new Set([...hrefs, ...[rows].flat().map(rowHref)])]
}

function without(hrefs: string[], rows: Rows): string[] {
  const dropped = new Set([rows].flat().map(rowHref))
  return hrefs.filter((href) => !dropped.has(href))
}
