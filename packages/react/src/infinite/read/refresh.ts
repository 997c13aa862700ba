import { isApiBeeError } from '@api-bee/core'
import type { InfiniteData, InfinitePage } from '../types.ts'
import type { Feed } from './feed.ts'
import { isJump, TOP } from './marks.ts'
import { addStep, hasReadEnough, type Pass, startPass } from './pass.ts'
import { readPages } from './read-pages.ts'
import { refreshedList } from './refreshed-list.ts'

/** How a refresh learns what goes on beside it. */
interface Refreshing {
  signal: AbortSignal
  /** The list as it stands. It is asked after each page, so pages loaded meanwhile are covered. */
  held(): InfiniteData | undefined
  isReaderNearEnd(): boolean
  /** Called when `held` has been asked for the last time. */
  onLastLook(): void
}

/** Reads the list again, as far as the rows that it holds reach. */
export async function refresh(feed: Feed, refreshing: Refreshing): Promise<InfiniteData> {
  const { held, isReaderNearEnd, onLastLook } = refreshing
  let firstPage = held()?.pages[0]
  while (true) {
    const pass = await readPass(feed, refreshing, firstPage)
    if (!pass) {
      // A mark that has lost its place gives way to the top of the list.
      firstPage = undefined
      continue
    }
    const list = held()
    if (covers(pass, firstPage, list)) {
      onLastLook()
      const beganAtTop = !firstPage || firstPage.from === TOP
      const marksAbove = beganAtTop ? [] : (list?.earlier ?? [])
      return refreshedList(pass, marksAbove, { maxPages: feed.maxPages, isReaderNearEnd })
    }
    firstPage = list?.pages[0]
  }
}

/** Reads from `firstPage` on, or else from the top. It gives nothing if that page has lost its place. */
async function readPass(
  feed: Feed,
  { signal, held }: Refreshing,
  firstPage: InfinitePage | undefined,
): Promise<Pass | undefined> {
  const pass = startPass(held())
  const { from = TOP, after } = firstPage ?? {}
  const reading = { signal, from, after, expectedRows: pass.old.length, recheck: true }
  try {
    for await (const step of readPages(feed, reading)) {
      addStep(pass, step, held())
      if (hasReadEnough(pass)) break
    }
  } catch (error) {
    if (from !== TOP && isApiBeeError(error, 'drift')) return undefined
    throw error
  }
  const isPastEnd = isJump(from) && pass.rowCount === 0
  return isPastEnd ? undefined : pass
}

/** Whether no page has come at the top during the pass, or at the bottom since its last look. */
function covers(
  pass: Pass,
  firstPage: InfinitePage | undefined,
  list: InfiniteData | undefined,
): boolean {
  if (firstPage && list?.pages[0]?.from !== firstPage.from) return false
  return list?.next === pass.old.data?.next
}
