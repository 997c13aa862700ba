// Which of the rows that a refresh has read make the new list. Nothing here reads.
import { type Entry, identityOf } from '@api-bee/core'
import { share } from '../../cache/share.ts'
import type { InfiniteData, InfinitePage, Mark } from '../types.ts'
import { withSpare } from './ends.ts'
import { entriesOf } from './feed.ts'
import { holdsOldRow, type OldList, type Pass, usefulSteps } from './pass.ts'
import type { Step } from './read-pages.ts'

/** How long a refreshed list may be, and which of its ends must stay. */
interface Limit {
  maxPages: number
  isReaderNearEnd(): boolean
}

/** `marksAbove` lead to the pages above the one at which the pass began. */
export function refreshedList(pass: Pass, marksAbove: Mark[], limit: Limit): InfiniteData {
  const { kept, droppedMarks } = withinLimit(pass, limit)
  // A row that has not changed stays the same object, wherever it has moved.
  const reuse = (row: Entry) => share(pass.old.rows.get(identityOf(row)), row)
  const pages = kept
    .filter(({ page }, index) => index === 0 || page.entries.length > 0)
    .map(({ page }) => ({ ...page, entries: page.entries.map(reuse) }))
  const earlier = [...marksAbove, ...droppedMarks]
  const { end } = kept.at(-1) as Step
  return withoutGrowth({ pages, ...end, earlier, hasPreviousPage: earlier.length > 0 }, pass.old)
}

/** Rows that were pushed down may take one page more. Beyond that, the end not being read gives way. */
function withinLimit(pass: Pass, { maxPages, isReaderNearEnd }: Limit) {
  const { old, hasMetOldRow } = pass
  const kept = [...usefulSteps(pass)]
  const droppedMarks: Mark[] = []
  const pageSize = Math.max(...kept.map(({ page }) => page.entries.length))
  const mostRows = Math.max(old.length - 1, maxPages * pageSize) + pageSize
  while (rowCountOf(kept) > mostRows) {
    const isTopNew = !holdsOldRow(kept[0] as Step, old)
    const dropsTop = hasMetOldRow && (isTopNew || isReaderNearEnd())
    if (dropsTop) droppedMarks.push((kept.shift() as Step).page.from)
    else kept.pop()
  }
  return { kept, droppedMarks }
}

/** Sets aside what follows the old rows, or each row that came on top would add a whole page. */
function withoutGrowth(data: InfiniteData, old: OldList): InfiniteData {
  if (!data.hasNextPage || !old.data?.hasNextPage) return data
  const entries = entriesOf(data.pages)
  const lastPageLength = (data.pages.at(-1) as InfinitePage).entries.length
  const oldReach = entries.findLastIndex((row) => old.rows.has(identityOf(row))) + 1
  const surplus = entries.length - Math.max(oldReach, old.length)
  const isMostOfPage = surplus > lastPageLength / 2 && surplus < lastPageLength
  return isMostOfPage ? withSpare(data, surplus) : data
}

function rowCountOf(steps: Step[]): number {
  return steps.reduce((count, { page }) => count + page.entries.length, 0)
}
