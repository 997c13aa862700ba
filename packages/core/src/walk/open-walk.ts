import type { Capabilities } from '../adapter/types.ts'
import type { Source } from '../context/source.ts'
import { checkWhole, type ErrorCode, failAt, rejectArgument } from '../errors/errors.ts'
import type { WalkOptions, WalkProgress } from '../handles/options.ts'
import { identityOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import { isLast } from './end.ts'
import { anchorIn, openMemory } from './memory.ts'
import { openPager } from './pager.ts'
import { join, type Search, searchOn } from './search.ts'
import type { Id, WalkState, Window } from './types.ts'
import { follows } from './windows.ts'

/** How many requests may bring no new row, and how many of them may not even get further. */
const MAX_IDLE = 500
const MAX_STALLS = 25
const MAX_SWEEPS = 2

export interface Walk {
  state: WalkState
  /** The next rows, before any schema, or none at the end. After a failure it can be called again. */
  next(): Promise<Entry[]>
  /** Aborts what is in flight. */
  close(): void
}

/**
 * A walk rests on one invariant: every lasting row that comes before a remembered row has been
 * delivered. So an answer that holds a remembered row, its anchor, can be delivered from there on,
 * whenever it was made. An answer without one proves nothing, and the walk looks for another.
 */
export function openWalk(source: Source, options: WalkOptions, saved?: WalkState): Walk {
  const { skip } = source
  const { drift = 'auto', perPage = source.perPage, signal } = options
  checkWhole('perPage', perPage)
  checkWhole('concurrency', options.concurrency)
  checkWhole('expectedRows', options.expectedRows, 0)
  if (!['auto', 'verify', 'ignore'].includes(drift)) {
    rejectArgument('drift', "'auto', 'verify' or 'ignore'", drift)
  }
  const checks = drift !== 'ignore'
  const state: WalkState = saved ?? {
    at: skip,
    rows: 0,
    pages: 0,
    places: skip,
    total: null,
    overlap: 1,
    recent: [],
    partial: skip > 0,
  }
  const memory = openMemory(state)
  const [read, close] = openPager(source, options, state, memory.rankOf)
  let capabilities: Capabilities
  // How many windows to request at once. Those ahead are wasted while the walk is finding its feet.
  let depth = Infinity
  // The furthest down that the last row delivered has been seen to be.
  let furthest = 0

  const wary = () =>
    checks &&
    !state.blind &&
    !!(drift === 'verify' || state.paging === 'offset' || state.moved || state.recheck)
  const verifying = () => wary() && state.rows > 0 && !follows(state)
  const missing = () => (checks && !state.unsteady ? (state.total ?? 0) - state.places : 0)
  const fail = (code: ErrorCode, text: string) => failAt(source.href, code, text)
  const numbered = () => capabilities.paging?.find((kind) => kind === 'page' || kind === 'offset')

  async function next(): Promise<Entry[]> {
    signal?.throwIfAborted()
    if (!capabilities) {
      capabilities = await source.capabilities(signal, perPage)
      const { paging, fixedPerPage, maxPerPage = fixedPerPage } = capabilities
      // Cursors would have to be followed over the skipped rows, for a safety that was declined.
      state.paging ??= (skip && !checks && numbered()) || (paging?.[0] ?? 'page')
      state.max ??= maxPerPage
      state.fixed ||= !!fixedPerPage
      state.ask ??= perPage && (fixedPerPage ?? Math.min(perPage, maxPerPage ?? perPage))
    }
    let entries: Entry[] = []
    furthest = state.at
    for (let idle = 0, stalls = 0; !state.ended && !entries.length; ) {
      if (idle > MAX_IDLE + memory.since(0) || stalls > MAX_STALLS) {
        if (verifying())
          fail(
            'drift',
            'changes faster than the walk can follow, or has gaps in its pages. Try a larger perPage.',
          )
        fail('bad_response', `gave ${idle} pages in a row with no new rows and no end.`)
      }
      const { at, cursorAt } = state
      entries = await step(idle)
      // Following cursors over skipped rows is progress.
      if (state.rows || state.cursorAt === cursorAt) idle++
      if (verifying() && state.at <= at) stalls++
    }
    if (!entries.length && missing() > 0) entries = await sweep()
    state.done = state.ended && missing() <= 0
    if (entries.length) {
      state.pages++
      options.onProgress?.(progressOf(state, skip))
    }
    return entries
  }

  /** Reads until an answer can be placed, and takes its new rows. */
  async function step(idle: number): Promise<Entry[]> {
    const { at } = state
    const search: Search = { target: at, back: at, ahead: at, misses: 0, change: 0 }
    for (;;) {
      const { target, misses } = search
      if (state.paging === 'link' && wary()) state.paging = numbered() ?? 'link'
      if (drift === 'verify' && state.rows && (state.blind || state.paging === 'link')) {
        const lack = state.blind ? 'its rows have no href or id' : 'it can only be read by links'
        fail('drift', `cannot be verified: ${lack}. Use drift: 'auto'.`)
      }
      const planned = verifying()
      const half = (state.size ?? 0) >> 1 || 1
      let window = await read(
        capabilities,
        target,
        planned ? (misses ? half : state.overlap) : 0,
        depth,
      )
      const from = Math.max(0, at - window.start)
      const change = noteMovement(window, from)
      if (state.paging === 'link' && wary()) {
        if (numbered()) continue
        if (change < 0)
          fail(
            'drift',
            "lost rows during the walk, and its links cannot step back. Walk it again, or use drift: 'ignore'.",
          )
      }
      if (!verifying()) return deliver(window, from)

      const spans = !window.start || window.start < target
      if (planned && !spans && anchorIn(window.ranks) < 0 && (state.total || target <= at)) {
        const earlier = await read(capabilities, window.start - 1, 0, 1)
        noteMovement(earlier, Infinity)
        window = join(earlier, window)
      }
      const { ranks, start } = window
      const anchor = anchorIn(ranks)
      if (anchor < 0 || start + anchor + 1 !== at) state.moved = true
      if (state.moved && state.resumed) state.unsteady = true
      if (!window.count && target >= search.ahead) search.ahead = Infinity
      // With no anchor the top is still a safe place to go on from, if no row was forgotten or the
      // total shows that all are gone. After many inserts they may be further down.
      const mayRestart = state.partial
        ? change === -at
        : change < window.size || search.ahead === Infinity
      if (anchor < 0 && (start || !mayRestart)) {
        depth = 1
        // Inserts need no wider overlap, and a single large delete must not make it huge.
        const wider = change ? Math.min(state.overlap * 3, Math.max(0, -change)) : state.overlap
        if (planned && !misses) state.overlap = Math.min(half, state.overlap + wider)
        if (!searchOn(search, state, change))
          fail('drift', 'changed so much that the walk lost its place. Start a new one.')
        continue
      }

      const entries = deliver(window, anchor + 1)
      depth = entries.length ? depth + 0.25 : 1
      if (!entries.length) catchUp(at, anchor < 0 ? 0 : memory.since(ranks[anchor] as number), idle)
      return entries
    }
  }

  /** After an answer with nothing new, which ended `behind` rows before the last one delivered. */
  function catchUp(from: number, behind: number, idle: number): void {
    if (state.at === from && idle > 1 && !behind) {
      // Rows stand where another answer had none, so the server keeps to a size of its own. If
      // that was known, the size was learnt from a short first page.
      if (state.fixed) state.size = undefined
      state.fixed = true
    }
    // Pushed back by inserts: jump to where the last row should be and, failing that, lead it.
    const shift = state.at + behind - furthest
    if (shift <= 0 || state.fixed) return
    furthest += shift
    state.at = furthest + (idle && shift)
  }

  /** Looks for signs that rows moved, and tells by how much the total changed. */
  function noteMovement({ batch: { total, next }, ranks, vanished }: Window, from: number): number {
    const change = (total ?? NaN) - (state.total ?? NaN) || 0
    if (change || (state.paging === 'cursor' && next !== undefined)) state.unsteady = true
    if (change || vanished || ranks.some((rank, index) => rank && index >= from)) state.moved = true
    return change
  }

  /** Takes an answer's unseen rows from an index on, and moves the walk past it. */
  function deliver(window: Window, from: number): Entry[] {
    const { batch, rows, ids, ranks, start, size, count } = window
    const verified = verifying()
    const entries: Entry[] = []
    // The skipped rows of the first page that has others are anchors too.
    const first = state.rows || from >= rows.length ? from : 0
    for (let index = first; index < rows.length; index++) {
      if (ranks[index]) continue
      const row = rows[index]
      const id = ids[index]
      const isDouble = checks && id && !memory.add(id)
      if (index < from) continue
      state.places++
      if (row && !isDouble) entries.push(row)
      if (row && !id) state.blind = true
    }
    memory.turnPage()

    state.total = batch.total ?? state.total
    const strict = wary() && (verified || entries.length > 0)
    state.ended = isLast(window, state, strict, verified && !entries.length)
    // A plain page holds its whole span, however few rows came.
    const byRows = strict || follows(state) || (count && state.paging === 'offset')
    const end = start + rows.length
    state.at = Math.max(verified ? 0 : state.at, byRows ? end : start + size)
    state.cursor = (follows(state) && batch.next) || undefined
    state.cursorAt = follows(state) ? end : undefined
    state.rows += entries.length
    if (entries.length) state.recheck = false
    return entries
  }

  /** The total held still, yet rows are missing. If some changed places, look for them again. */
  async function sweep(): Promise<Entry[]> {
    const found = new Map<Id, Entry>()
    const plain: WalkOptions = { ...options, drift: 'ignore', onProgress: undefined }
    const turns = state.moved && !state.partial ? MAX_SWEEPS : 0
    for (let turn = 0; turn < turns && found.size < missing(); turn++) {
      const again = openWalk(source, plain)
      for await (const rows of stepsOf(again)) {
        if (again.state.total !== state.total) state.unsteady = true
        for (const row of rows) if (!memory.rankOf(identityOf(row))) found.set(identityOf(row), row)
      }
    }
    if (found.size < missing()) {
      const counts = `counts ${state.total} rows but gave ${state.places + found.size}.`
      if (state.moved)
        fail('drift', `${counts} Rows changed places: end the order with a unique field.`)
      fail('bad_response', `${counts} If its total is an estimate, use drift: 'ignore'.`)
    }
    state.rows += found.size
    state.places += found.size
    return [...found.values()]
  }

  return { state, next, close }
}

/** A walk's pages. Leaving the loop closes it. */
export async function* stepsOf({ state, next, close }: Walk): AsyncGenerator<Entry[], void> {
  try {
    while (!state.done) yield await next()
  } finally {
    close()
  }
}

export function progressOf({ rows, pages, total }: WalkState, skip: number): WalkProgress {
  return { rows, pages, total: total && Math.max(0, total - skip) }
}
