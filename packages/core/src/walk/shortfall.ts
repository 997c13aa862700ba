// After the last page: holding the rows that a walk gave against its total.
import { failAt } from '../errors/errors.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import { mayRefuseWindow } from '../paging/refusals.ts'
import type { Id, Walk } from './types.ts'

const MAX_SWEEPS = 3

/** Reads the whole collection again, as plain pages of a size. */
export type Sweep = (
  perPage: number | undefined,
) => AsyncIterable<{ rows: Entry[]; total: number | null }>

/** What one sweep met. */
interface Pass {
  slots: number
  /** How many times each row came. */
  copies: Map<Id, number>
  /** Each copy of a row after its first, as text that is equal from sweep to sweep. */
  repeats: string[]
}

/** Whether the walk gave fewer rows than its total, and has a reason not to leave it at that. */
export function mayFallShort({ state, drift, capabilities }: Walk): boolean {
  if (drift === 'ignore' || state.total === null || state.slotsCovered >= state.total) return false
  if (state.total > (capabilities.maxResults ?? state.total)) return true
  return state.totalTrend === 'steady' && (state.findings.rowsMoved || drift === 'verify')
}

/** The rows that movement hid from the walk, if it can tell that there are any. */
export async function makeUpShortfall(walk: Walk, sweep: Sweep): Promise<Entry[]> {
  const { state, drift } = walk
  const { total, slotsCovered, findings } = state
  if (total === null || !mayFallShort(walk)) return []
  checkResultCap(walk, total)
  // The total of a cursor API often dates from its first page.
  if (state.paging === 'cursor') return []

  const found = findings.rowsMoved ? await findMissedRows(walk, sweep, total) : []
  const given = slotsCovered + found.length
  if (drift === 'verify' && given < total) {
    const advice = "If its total is an estimate, use drift: 'auto'."
    failAt(walk.source.href, 'bad_response', `counts ${total} rows but gave ${given}. ${advice}`)
  }
  return found
}

function checkResultCap({ source, capabilities, state }: Walk, total: number): void {
  const { maxResults } = capabilities
  if (maxResults === undefined || total <= maxResults) return
  const counts = `counts ${total} rows but gave ${state.slotsCovered}`
  const advice = "Narrow the query, or use drift: 'ignore'."
  failAt(source.href, 'bad_response', `${counts}: it gives at most ${maxResults}. ${advice}`)
}

/**
 * Sweeps until the rows add up. Each sweep has another page size, so ties hide other rows in each,
 * while a row that is listed twice comes twice in all of them.
 */
async function findMissedRows(walk: Walk, sweep: Sweep, total: number): Promise<Entry[]> {
  const { state, source } = walk
  const found = new Map<Id, Entry>()
  let expected = Math.min(total, observedLength(walk))
  const repeatsBySweep: string[][] = []
  const missing = () => expected - state.slotsCovered - found.size

  const sweeps = state.isMemoryPartial ? 0 : MAX_SWEEPS
  for (let turn = 0; turn < sweeps && missing() > 0; turn++) {
    const pass = await sweepOnce(walk, sweep, sizeOfSweep(walk, turn), found)
    if (pass === undefined) return [...found.values()]
    expected = Math.min(expected, pass.slots)
    repeatsBySweep.push(pass.repeats)
  }
  if (missing() > countDoubles(repeatsBySweep)) {
    const counts = `counts ${total} rows but gave ${state.slotsCovered + found.size}.`
    const advice = 'Order by a unique field, or end the order with one.'
    failAt(source.href, 'drift', `${counts} Rows changed places, as ties do. ${advice}`)
  }
  return [...found.values()]
}

/** Adds the unknown rows to `found`. It gives nothing if the total changed, and so proves nothing. */
async function sweepOnce(
  walk: Walk,
  sweep: Sweep,
  perPage: number | undefined,
  found: Map<Id, Entry>,
): Promise<Pass | undefined> {
  const { state } = walk
  const pass: Pass = { slots: 0, copies: new Map(), repeats: [] }
  try {
    for await (const { rows, total } of sweep(perPage)) {
      if (total !== state.total) return undefined
      for (const row of rows) noteSweptRow(walk, row, pass, found)
    }
  } catch (error) {
    if (!mayRefuseWindow(error) || perPage === state.size.requested) throw error
    return sweepOnce(walk, sweep, state.size.requested, found)
  }
  return pass
}

function noteSweptRow({ memory }: Walk, row: Entry, pass: Pass, found: Map<Id, Entry>): void {
  pass.slots++
  const id = identityOf(row)
  if (id === undefined) return
  const earlierCopies = pass.copies.get(id) ?? 0
  pass.copies.set(id, earlierCopies + 1)
  if (earlierCopies > 0) pass.repeats.push(`${earlierCopies} ${id}`)
  if (memory.rankOf(memory.idOf(row)) === 0) found.set(id, row)
}

/** How many repeats are rows listed twice. If most differ from sweep to sweep, ties made them all. */
function countDoubles(repeatsBySweep: string[][]): number {
  const sets = repeatsBySweep.map((repeats) => new Set(repeats))
  const inAll = repeatsBySweep[0]?.filter((repeat) => sets.every((set) => set.has(repeat))) ?? []
  const fewest = Math.min(...sets.map((set) => set.size))
  return inAll.length * 2 > fewest ? inAll.length : 0
}

function sizeOfSweep({ state: { size } }: Walk, turn: number): number | undefined {
  if (turn === 0 || size.used === undefined) return size.requested
  if (size.used > MAX_SWEEPS) return size.used - turn
  return Math.min(size.used + turn, size.max ?? Number.POSITIVE_INFINITY)
}

/** How many slots the collection has by its last page, whatever its total says. */
function observedLength({ previous }: Walk): number {
  return previous === undefined
    ? Number.POSITIVE_INFINITY
    : previous.span.start + previous.ids.length
}
