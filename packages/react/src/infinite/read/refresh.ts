import { type Entry, identityOf, isApiBeeError } from '@api-bee/core'
import { share } from '../../cache/share.ts'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { withSpare } from './ends.ts'
import { isJump } from './marks.ts'
import { entriesOf, type Feed, readPages, type Step } from './read-pages.ts'

/** How many pages of new rows a refresh reads while it looks for the old ones. */
const MAX_NEW_PAGES = 10

export interface Refreshing {
  signal: AbortSignal
  /** The list as it stands. It is asked after each page, so pages loaded meanwhile are covered. */
  held(): InfiniteData | undefined
  isReaderNearEnd(): boolean
  /** Called when `held` has been asked for the last time. */
  onLastLook(): void
}

/** The list that a refresh has to cover. */
interface Survey {
  data: InfiniteData | undefined
  rows: Map<string | undefined, Entry>
  length: number
  lastIdentity: string | undefined
}

/** How long a refreshed list may be, and whether its last rows must stay. */
interface Limit {
  maxPages: number
  keepsEnd(): boolean
}

/** What one pass over the list has read. */
interface Pass {
  old: Survey
  steps: Step[]
  identities: Set<string | undefined>
  rowCount: number
  /** How many steps are worth keeping: those that make up the old length, or hold an old row. */
  wanted: number
  hasMetOldRow: boolean
}

/** Reads the list again, as far as the rows that it holds reach. */
export async function refresh(feed: Feed, refreshing: Refreshing): Promise<InfiniteData> {
  let top = refreshing.held()?.pages[0]
  for (;;) {
    const pass = await readPass(feed, refreshing, top)
    const held = refreshing.held()
    if (pass && covers(pass, top, held)) {
      refreshing.onLastLook()
      const limit = { maxPages: feed.maxPages, keepsEnd: refreshing.isReaderNearEnd }
      return toData(limit, pass, top?.from ? [...(held?.earlier ?? [])] : [])
    }
    // A mark that has lost its place gives way to the start of the list.
    top = pass ? held?.pages[0] : undefined
  }
}

/** Reads from `top` on. It gives nothing if its mark has lost its place. */
async function readPass(
  feed: Feed,
  { signal, held }: Refreshing,
  top: InfinitePage | undefined,
): Promise<Pass | undefined> {
  const old = surveyOf(held())
  const pass: Pass = {
    old,
    steps: [],
    identities: new Set(),
    rowCount: 0,
    wanted: 0,
    hasMetOldRow: false,
  }
  const from = top?.from ?? ''
  const reading = { signal, from, after: top?.after, expectedRows: old.length, recheck: true }
  try {
    for await (const step of readPages(feed, reading)) {
      if (pass.old.data !== held()) pass.old = surveyOf(held())
      addStep(pass, step)
      if (hasReadEnough(pass)) break
    }
  } catch (error) {
    if (from && isApiBeeError(error, 'drift')) return undefined
    throw error
  }
  const isPastEnd = isJump(from) && pass.rowCount === 0
  return isPastEnd ? undefined : pass
}

function addStep(pass: Pass, step: Step): void {
  const { entries } = step.page
  const wasShort = pass.steps.length === 0 || pass.rowCount < pass.old.length
  const hasOldRow = holdsOldRow(step, pass.old)
  pass.steps.push(step)
  pass.rowCount += entries.length
  for (const row of entries) pass.identities.add(identityOf(row))
  if (hasOldRow) pass.hasMetOldRow = true
  if (wasShort || hasOldRow || hasReachedOldEnd(pass)) pass.wanted = pass.steps.length
}

function hasReachedOldEnd({ old, rowCount, identities }: Pass): boolean {
  if (rowCount < old.length) return false
  return old.lastIdentity === undefined || identities.has(old.lastIdentity)
}

function hasReadEnough(pass: Pass): boolean {
  if (pass.rowCount < pass.old.length) return false
  if (hasReachedOldEnd(pass)) return true
  const fruitlessSteps = pass.steps.length - pass.wanted
  return fruitlessSteps >= (pass.hasMetOldRow ? 1 : MAX_NEW_PAGES)
}

/** Whether no page has come at the top during the pass, or at the bottom since its last look. */
function covers(
  pass: Pass,
  top: InfinitePage | undefined,
  held: InfiniteData | undefined,
): boolean {
  if (top && held?.pages[0]?.from !== top.from) return false
  return held?.next === pass.old.data?.next
}

function toData(limit: Limit, pass: Pass, earlierMarks: Mark[]): InfiniteData {
  const { kept, droppedMarks } = withinLimit(wantedSteps(pass), pass, limit)
  // A row that has not changed stays the same object, wherever it has moved.
  const reuse = (row: Entry) => share(pass.old.rows.get(identityOf(row)), row)
  const pages = kept
    .filter(({ page }, index) => index === 0 || page.entries.length > 0)
    .map(({ page }) => ({ ...page, entries: page.entries.map(reuse) }))
  const earlier = [...earlierMarks, ...droppedMarks]
  const { end } = kept.at(-1) as Step
  return withoutGrowth({ pages, ...end, earlier, hasPreviousPage: earlier.length > 0 }, pass.old)
}

/** An empty page after the wanted ones is kept too, since it says that they are the end. */
function wantedSteps({ steps, wanted }: Pass): Step[] {
  const endsEmpty = steps.length === wanted + 1 && steps[wanted]?.page.entries.length === 0
  return endsEmpty ? steps : steps.slice(0, wanted)
}

/** Rows that were pushed down may take one page more. Beyond that, the end not being read gives way. */
function withinLimit(steps: Step[], { old, hasMetOldRow }: Pass, { maxPages, keepsEnd }: Limit) {
  const kept = [...steps]
  const droppedMarks: Mark[] = []
  const pageSize = Math.max(...kept.map(({ page }) => page.entries.length))
  const mostRows = Math.max(old.length - 1, maxPages * pageSize) + pageSize
  while (entriesOf(kept.map(({ page }) => page)).length > mostRows) {
    const isTopNew = !holdsOldRow(kept[0] as Step, old)
    const dropsTop = hasMetOldRow && (isTopNew || keepsEnd())
    if (dropsTop) droppedMarks.push((kept.shift() as Step).page.from)
    else kept.pop()
  }
  return { kept, droppedMarks }
}

/** Sets aside what follows the old rows, or each row that came on top would add a whole page. */
function withoutGrowth(data: InfiniteData, old: Survey): InfiniteData {
  if (!data.hasNextPage || !old.data?.hasNextPage) return data
  const entries = entriesOf(data.pages)
  const lastPageLength = (data.pages.at(-1) as InfinitePage).entries.length
  const oldReach = entries.findLastIndex((row) => old.rows.has(identityOf(row))) + 1
  const surplus = entries.length - Math.max(oldReach, old.length)
  const isMostOfPage = surplus > lastPageLength / 2 && surplus < lastPageLength
  return isMostOfPage ? withSpare(data, surplus) : data
}

function holdsOldRow({ page }: Step, old: Survey): boolean {
  return page.entries.some((row) => old.rows.has(identityOf(row)))
}

function surveyOf(data: InfiniteData | undefined): Survey {
  const entries = entriesOf(data?.pages)
  const rows = new Map(entries.map((row) => [identityOf(row), row]))
  rows.delete(undefined)
  return { data, rows, length: entries.length, lastIdentity: identityOf(entries.at(-1)) }
}
