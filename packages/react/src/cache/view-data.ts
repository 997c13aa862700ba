// The three shapes of cached data (a row, a page, a feed), seen alike as runs of top-level rows.
import { pageCount, type Row } from '@api-bee/core'
import type { KeyParts } from './keys.ts'
import { isContainer, isObject } from './values.ts'

/** Where a new row shows until its list has been read again. */
export type Placement = 'start' | 'end'

/** What a page and a feed have in common, and what each has of its own. */
export interface ListData {
  totalEntries: number | null
  hasPreviousPage: boolean
  hasNextPage: boolean
  entries?: Row[]
  page?: number
  perPage?: number | null
  totalPages?: number | null
  outOfBounds?: boolean
  nextCursor?: string | null
  pages?: { entries: Row[] }[]
  spare?: Row[] | undefined
}

/** Up to this many rows, searching a run for each is faster than looking at each row of the run. */
const FEW_ROWS = 16

type Kind = KeyParts['kind']

/** Gives the row that takes a top-level row's place, or nothing to take it out of a list. */
export type RootEdit = (root: Row) => Row | undefined

/** The top-level rows. A run that has not changed is the same array. */
export function runsOf(kind: Kind, data: unknown): Row[][] {
  if (!isContainer(data)) return []
  if (kind === 'resource') return [[data]]
  const { entries = [], pages, spare = [] } = data as unknown as ListData
  return pages ? [...pages.map((page) => page.entries), spare] : [entries]
}

/** Edits the top-level rows, copying only what changes. */
export function mapRoots<Data>(kind: Kind, data: Data, edit: RootEdit): Data {
  return mapRuns(kind, data, (run) => mapRun(run, edit))
}

/** As `mapRoots`, for an edit of just these rows. A long feed's other pages are passed over. */
export function mapSomeRoots<Data>(kind: Kind, data: Data, roots: Set<Row>, edit: RootEdit): Data {
  const editIfAmong: RootEdit = (root) => (roots.has(root) ? edit(root) : root)
  if (roots.size > FEW_ROWS) return mapRoots(kind, data, editIfAmong)
  const wanted = [...roots]
  return mapRuns(kind, data, (run) =>
    wanted.some((root) => run.includes(root)) ? mapRun(run, editIfAmong) : run,
  )
}

/** Counts new rows, oldest first, and shows them if the data reaches the end where they belong. */
export function withNewRows(list: ListData, rows: Row[], placement: Placement): ListData {
  if (rows.length === 0) return list
  const isCutOff = placement === 'end' ? list.hasNextPage : list.hasPreviousPage
  const grown = isCutOff || list.outOfBounds ? list : withRowsAt(list, rows, placement)
  return recount(grown, rows.length)
}

/** Changes the total of a page or a feed. */
export function recount(list: ListData, change: number): ListData {
  if (change === 0 || typeof list.totalEntries !== 'number') return list
  const totalEntries = Math.max(0, list.totalEntries + change)
  if (list.page === undefined) return { ...list, totalEntries }
  const totalPages = list.perPage ? pageCount(totalEntries, list.perPage) : 1
  return { ...list, totalEntries, totalPages, outOfBounds: list.page > totalPages }
}

function withRowsAt(list: ListData, rows: Row[], placement: Placement): ListData {
  const add = (entries: Row[] = []) =>
    placement === 'end' ? [...entries, ...rows] : [...rows].reverse().concat(entries)
  if (!list.pages) return { ...list, entries: add(list.entries) }
  const edge = list.pages.at(placement === 'end' ? -1 : 0)
  const pages = list.pages.map((page) =>
    page === edge ? { ...page, entries: add(page.entries) } : page,
  )
  return { ...list, pages }
}

function mapRuns<Data>(kind: Kind, data: Data, edit: (run: Row[]) => Row[]): Data {
  if (!isContainer(data)) return data
  if (kind === 'resource') return edit([data])[0] as Data
  const list = data as unknown as ListData
  if (!list.pages) return withRun(list, 'entries', edit) as Data
  const pages = list.pages.map((page) => withRun(page, 'entries', edit))
  const isSame = pages.every((page, index) => page === list.pages?.[index])
  return withRun(isSame ? list : { ...list, pages }, 'spare', edit) as Data
}

function withRun<Holder extends Pick<ListData, 'entries' | 'spare'>>(
  holder: Holder,
  name: 'entries' | 'spare',
  edit: (run: Row[]) => Row[],
): Holder {
  const run = holder[name] ?? []
  const edited = edit(run)
  return edited === run ? holder : { ...holder, [name]: edited }
}

function mapRun(run: Row[], edit: RootEdit): Row[] {
  // A list may have plain values, such as tags, in place of rows.
  const edited = run.map((root) => (isObject(root) ? edit(root) : root))
  if (edited.every((root, index) => root === run[index])) return run
  return edited.filter((root) => root !== undefined)
}
