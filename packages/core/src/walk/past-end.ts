import { failAt } from '../errors/errors.ts'
import { markOf, startOf } from '../paging/batch.ts'
import { countedContinuation, statedContinuation } from '../paging/continuation.ts'
import { isShort } from './end.ts'
import { isSameAsSeamsPage, repeatsPrevious } from './movement.ts'
import { mayOverlapUnseen } from './place.ts'
import type { Answer, Walk } from './types.ts'

/** A row may be listed a few times running, and rows without identity may all look alike. */
const MAX_PAGES_OF_ONE_ROW = 5
const MAX_PAGES_OF_LOOK_ALIKES = 500

/**
 * Whether a plain page is a server's way to say that there is no such page: it is missing, or is an
 * earlier one again. It throws if the page should be there, for the walk would lose the rest.
 */
export async function checkPastEnd(walk: Walk, answer: Answer): Promise<boolean> {
  const { state, previous } = walk
  const wasPromised = previous !== undefined && statedContinuation(previous.batch) === 'more'
  if (answer.absence !== undefined) {
    await checkAbsence(walk, answer, wasPromised)
    return true
  }
  checkUniformPages(walk, answer)

  const isTotalMet = answer.span.start >= (answer.batch.total ?? Number.POSITIVE_INFINITY)
  const isAllKnown = answer.ranks.length > 0 && answer.ranks.every((rank) => rank > 0)
  if (isAllKnown && isTotalMet && !wasPromised) return true
  if (!(await isStuck(walk, answer))) return false
  // If the pages did move on before, this may be the last one sent again.
  const mayBeLast = isTotalMet || (state.pagesDelivered > 1 && mayHaveEnded(answer))
  const isPromised = wasPromised || statedContinuation(answer.batch) === 'more'
  return mayBeLast && !isPromised ? true : rejectSamePage(walk)
}

function mayHaveEnded(answer: Answer): boolean {
  return isShort(answer) || countedContinuation(answer.batch, answer.span) !== 'more'
}

/** Whether the server sent the page before again, though asked for another and nothing has moved. */
export async function isStuck(walk: Walk, answer: Answer): Promise<boolean> {
  const { seam, findings } = walk.state
  const seamsPageStart = seam === undefined ? -1 : seam.rowIndex - seam.answerIndex
  const isOtherPage = answer.span.start > seamsPageStart && !mayOverlapUnseen(walk.state, answer)
  if (!isOtherPage || !repeatsPrevious(walk, answer)) return false
  // An insert of a page's worth of rows looks the same, until that page is read again.
  return findings.rowsLackIdentity || isSameAsSeamsPage(walk, answer)
}

export function rejectSamePage({ source }: Walk): never {
  const advice = 'Does it need a dialect, or an order without ties?'
  return failAt(source.href, 'bad_response', `gives the same rows for different pages. ${advice}`)
}

/** A missing page ends the walk, unless it was pointed to or the whole collection is gone. */
async function checkAbsence(walk: Walk, { absence }: Answer, wasPromised: boolean): Promise<void> {
  const { state } = walk
  if (wasPromised && !state.findings.rowsMoved) throw absence
  const wasChecked = walk.drift !== 'ignore' && !state.findings.rowsLackIdentity
  const wasCounted = state.nextRowIndex < (state.total ?? 0)
  if (wasCounted && (!wasChecked || state.findings.rowsMoved)) await throwIfCollectionGone(walk)
}

async function throwIfCollectionGone({ requests, state }: Walk): Promise<void> {
  await requests.read(startOf(state.paging))
}

/** Pages that start and end alike cannot be told apart, so only their number gives a server away. */
function checkUniformPages(walk: Walk, { batch, ids }: Answer): void {
  const mark = markOf(batch.rows[0])
  const isAlike = ids.length > 0 && mark === markOf(walk.previous?.batch.rows[0])
  walk.uniformPages = isAlike && mark === markOf(batch.rows.at(-1)) ? walk.uniformPages + 1 : 0
  const most = ids[0] === undefined ? MAX_PAGES_OF_LOOK_ALIKES : MAX_PAGES_OF_ONE_ROW
  if (walk.uniformPages > most && !walk.state.findings.rowsMoved) rejectSamePage(walk)
}
