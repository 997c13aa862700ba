import type { Capabilities } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import { isApiBeeError } from '../errors/errors.ts'
import type { WalkOptions } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Batch, Position } from '../paging/batch.ts'
import { watchAnswers, watchCursors } from './loops.ts'
import { openReader } from './reader.ts'
import type { Id, WalkState, Window } from './types.ts'
import { follows, learnSize, startOf, windowAt } from './windows.ts'

/** Reads the window at a row. Up to `depth` windows from there on are requested. */
type ReadWindow = (
  capabilities: Capabilities,
  at: number,
  overlap: number,
  depth: number,
) => Promise<Window>

/** Turns places in a collection into requests, and learns from the answers how its server pages. */
export function openPager(
  source: Source,
  { concurrency = 1, expectedRows, drift, signal }: WalkOptions,
  state: WalkState,
  rankOf: (id: Id) => number,
): [read: ReadWindow, abort: () => void] {
  const [read, abort] = openReader(source, signal)
  // Where the rows are known to end, and so how far ahead it is worth asking.
  let bound = state.total ?? 0
  const horizon = expectedRows ? state.at + expectedRows : undefined
  // How many rows the server has said there are, by its total or by pointing to a next page.
  let promised = bound
  const checkAnswer = watchAnswers(source.href)
  const checkCursor = watchCursors(source.href)

  const readWindow: ReadWindow = async (capabilities, at, overlap, depth) => {
    const { size: known, started } = state
    // Only the first page shows a size that is not stated.
    if (!known) overlap = 0
    const embedded = !started && usableEmbedded(source, state)
    const position = embedded ? {} : windowAt(state, started && !known ? 0 : at, overlap)
    const lengthOf = ({ page, perPage }: Position) =>
      (overlap && page && perPage !== state.ask && perPage) || (known ?? 1)

    const positions = [position]
    const most = Math.min(concurrency, capabilities.concurrency ?? depth, Math.floor(depth))
    for (let last = position; known && !follows(state) && positions.length < most; ) {
      const end = startOf(last, lengthOf(last)) + lengthOf(last)
      if (end >= Math.min(bound || (horizon ?? 0), horizon ?? Infinity)) break
      last = windowAt(state, end, overlap)
      positions.push(last)
    }

    const unchecked = drift === 'ignore' || state.blind
    const batch =
      embedded ||
      (await read(positions).catch((error) => {
        // Past the first page, "not found" is how some servers say that there are no rows.
        const start = startOf(position, lengthOf(position))
        if (!isApiBeeError(error, 'not_found') || !start || (unchecked && start < promised))
          throw error
        return { rows: [] } as unknown as Batch
      }))
    const { rows, total, next } = batch
    state.started = true
    const size = learnSize(state, position, batch, !!overlap && position.perPage !== state.ask)
    if (embedded) {
      state.ask ??= size
      if (state.ask !== size) state.size = undefined
    }
    if (batch.whole) {
      if (follows(state) || !state.rows) state.paging = 'page'
      state.unsteady = true
    } else if (next && !batch.page && !capabilities.paging) state.paging = 'cursor'
    const start = follows(state) ? (state.cursorAt ?? 0) : startOf(position, size)
    // The request was worked out from a size that the server does not use.
    if (!size || (batch.perPage && start > at && size !== known)) {
      return readWindow(capabilities, at, overlap, depth)
    }
    bound = total ?? (batch.totalPages ? batch.totalPages * size : bound)

    checkAnswer(batch, start, !unchecked)
    if (next && follows(state)) checkCursor(state.cursor, next)
    // "Not found" comes with no total to show that rows were deleted.
    const vanished = total === undefined && start < promised
    promised = Math.max(bound, next ? start + rows.length + 1 : 0)
    const ids = rows.map(identityOf)
    const ranks = ids.map(rankOf)
    return { batch, rows, ids, ranks, count: rows.length, position, start, size, vanished }
  }

  return [readWindow, abort]
}

/** The embedded page, if the walk can go on from it. A bare array is the reader's. */
function usableEmbedded({ embedded }: Source, state: WalkState): Batch | false | undefined {
  if (!embedded || embedded.whole) return
  const { rows, total, next } = embedded
  if (total === rows.length && !next) return { ...embedded, next: null }
  return rows.length > 0 && (!follows(state) || next !== undefined) && embedded
}
