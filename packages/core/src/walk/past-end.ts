import { failAt } from '../errors/errors.ts'
import { markOf, startOf } from '../paging/batch.ts'
import { countedContinuation, statedContinuation } from '../paging/continuation.ts'
import { isShort, wasPromised } from './end.ts'
import { isSameAsSeamsPage, repeatsPrevious } from './movement.ts'
import { mayOverlapUnseen } from './place.ts'
import { countsMoreRows, type WalkState } from './state.ts'
import type { Answer, Walk } from './types.ts'

/** A row may be listed a few times running, and rows without identity may all look alike. */
const MAX_PAGES_OF_ONE_ROW = 5
const MAX_PAGES_OF_LOOK_ALIKES = 500

/**
 * Whether a plain page is a server's way to say that there is no such page: it is missing, or is an
 * earlier one again. It throws if the page should be there, for the walk would lose the rest.
 */
export async function checkPastEnd(walk: Walk, answer: Answer): Promise<boolean> {
  if (answer.absence !== undefined) {
    await checkAbsence(walk, answer)
    return true
  }
  checkUniformPages(walk, answer)
  if (isEarlierPagePastTotal(walk, answer)) return true
  if (!(await isStuck(walk, answer))) return false
  if (mayBeLastPageAgain(walk, answer)) return true
  return rejectSamePage(walk)
}

/** Whether the server sent the page before again, though asked for another and nothing has moved. */
export async function isStuck(walk: Walk, answer: Answer): Promise<boolean> {
  const { state } = walk
  if (!wasAskedForOtherPage(state, answer) || !repeatsPrevious(walk, answer)) return false
  if (state.findings.rowsLackIdentity) return true
  // An insert of a page's worth of rows looks the same, until that page is read again.
  return isSameAsSeamsPage(walk, answer)
}

export function rejectSamePage({ source }: Walk): never {
  const advice = 'Does it need a dialect, or an order without ties?'
  return failAt(source.href, 'bad_response', `gives the same rows for different pages. ${advice}`)
}

/** A missing page ends the walk, unless it was pointed to or the whole collection is gone. */
async function checkAbsence(walk: Walk, { absence }: Answer): Promise<void> {
  const { state, drift } = walk
  const { rowsMoved, rowsLackIdentity } = state.findings
  if (wasPromised(walk) && !rowsMoved) throw absence
  // The check for movement has read an earlier page again, and found it as it was.
  const isKnownToExist = drift !== 'ignore' && !rowsLackIdentity && !rowsMoved
  if (countsMoreRows(state) && !isKnownToExist) await throwIfCollectionGone(walk)
}

async function throwIfCollectionGone({ requests, state }: Walk): Promise<void> {
  await requests.read(startOf(state.paging))
}

/** Pages that start and end alike cannot be told apart, so only their number gives a server away. */
function checkUniformPages(walk: Walk, answer: Answer): void {
  walk.uniformPages = isUniform(walk, answer) ? walk.uniformPages + 1 : 0
  const hasIdentity = answer.ids[0] !== undefined
  const most = hasIdentity ? MAX_PAGES_OF_ONE_ROW : MAX_PAGES_OF_LOOK_ALIKES
  if (walk.uniformPages > most && !walk.state.findings.rowsMoved) rejectSamePage(walk)
}

/** Whether a page starts and ends with the row that the page before started with. */
function isUniform({ previous }: Walk, { batch: { rows } }: Answer): boolean {
  if (rows.length === 0) return false
  const mark = markOf(rows[0])
  return mark === markOf(previous?.batch.rows[0]) && mark === markOf(rows.at(-1))
}

function isEarlierPagePastTotal(walk: Walk, answer: Answer): boolean {
  const hasOnlyKnownRows = answer.ranks.length > 0 && answer.ranks.every((rank) => rank > 0)
  return hasOnlyKnownRows && startsPastTotal(answer) && !wasPromised(walk)
}

/** Whether a repeated page may be the last, which some servers send for every page past the end. */
function mayBeLastPageAgain(walk: Walk, answer: Answer): boolean {
  if (wasPromised(walk) || statedContinuation(answer.batch) === 'more') return false
  if (startsPastTotal(answer)) return true
  // A server that never got past its first page may just ignore the position.
  if (walk.state.pagesDelivered <= 1) return false
  return isShort(answer) || countedContinuation(answer.batch, answer.span) !== 'more'
}

function startsPastTotal({ span, batch }: Answer): boolean {
  return batch.total !== null && span.start >= batch.total
}

/** Whether the answer lies after the one that gave the seam, and cannot be an overlap with it. */
function wasAskedForOtherPage(state: WalkState, answer: Answer): boolean {
  const { seam } = state
  const liesAfterSeamsPage =
    seam === undefined || answer.span.start > seam.rowIndex - seam.answerIndex
  return liesAfterSeamsPage && !mayOverlapUnseen(state, answer)
}
