import { failAt } from '../../errors/errors.ts'
import { pagesWorth } from '../allowance.ts'
import { changeInTotal, type Leeway, placeByKnownRows } from '../place.ts'
import type { Answer, Step, Walk } from '../types.ts'
import { fetchBoundary } from './boundary.ts'
import { canVerify } from './choose.ts'
import { type Search, searchOn, startSearch } from './search.ts'

/** How many answers in a row may bring no new row, and how often one of them may come again. */
const MAX_ANSWERS = 500
const MAX_SIGHTINGS = 6
/** Under a steady total, a search this costly is after rows that ties reshuffle in each answer. */
const HOPELESS = { requests: 10, perPage: 4 }

type Take = (walk: Walk, answer: Answer, from: number) => Step

/** Reads until an answer can be placed and has new rows, on a collection whose rows move. */
export async function findPlace(walk: Walk, take: Take, first?: Answer): Promise<Step> {
  const { state, memory } = walk
  const totalAtStart = state.total
  const sightings = new Map<string, number>()
  const catchUp = createCatchUp(walk)
  let search = startSearch(state.nextRowIndex, first ? 0 : changeInTotal(state, walk.latestTotal))
  let atHand = first

  for (let turn = 0; !isHopeless(walk); turn++) {
    if (turn === MAX_ANSWERS) return giveUp(walk, hasGrownFrom(walk, totalAtStart))
    const answer = atHand ?? (await fetchAt(walk, search))
    atHand = undefined
    if (answer === undefined) return { kind: 'replan' }
    if (countSighting(sightings, answer) > MAX_SIGHTINGS) break

    const from = placeByKnownRows(state, memory, answer, leewayOf(walk, search))
    if (from === undefined) {
      search = afterMiss(walk, search, answer, catchUp.noteMiss())
      continue
    }
    const step = take(walk, answer, from)
    if (endsSearch(walk, step)) return step
    search = startSearch(catchUp.targetAfter(answer), 0)
  }
  return giveUp(walk, false)
}

function hasGrownFrom({ latestTotal }: Walk, total: number | null): boolean {
  return (latestTotal ?? 0) > (total ?? 0)
}

function leewayOf({ state, latestTotal }: Walk, search: Search): Leeway {
  const change = changeInTotal(state, latestTotal)
  const hasStoppedGrowing = change === search.lastChange && search.stepsBack > 0
  return {
    mayRestart: change <= 0 || hasStoppedGrowing,
    isLastResort: search.lastMove === 'lastResort',
  }
}

/** The search goes on past an answer that had only known rows, as long as it can verify. */
function endsSearch(walk: Walk, step: Step): boolean {
  const hasOnlyKnownRows = step.kind === 'delivered' && step.entries.length === 0 && !step.isLast
  return !hasOnlyKnownRows || !canVerify(walk)
}

/** Away from the seam, the walk's place is uncertain, so a window reaches half a page each way. */
function fetchAt(walk: Walk, { target, lastMove }: Search): Promise<Answer | undefined> {
  const { state } = walk
  const isAtSeam = target === state.nextRowIndex && lastMove === 'start'
  return fetchBoundary(walk, target, isAtSeam ? state.overlap : halfPage(walk))
}

function afterMiss(walk: Walk, search: Search, answer: Answer, wasJump: boolean): Search {
  const { state, source } = walk
  const change = changeInTotal(state, walk.latestTotal)
  const hasOvershot = wasJump && change === 0
  if (hasOvershot) return startSearch(state.nextRowIndex, 0)

  walk.calmAnswers = 0
  if (search.lastMove === 'start' && change <= 0) {
    // Later windows overlap more, but one large delete must not make that huge.
    const wider = change < 0 ? Math.min(state.overlap * 3, -change) : state.overlap
    state.overlap = Math.min(halfPage(walk), state.overlap + wider)
  }
  const miss = {
    change,
    isEmpty: answer.ids.length === 0,
    hasKnownRows: answer.ranks.some(Boolean),
  }
  const terrain = { pageSize: state.size.used ?? 1, isMemoryPartial: state.isMemoryPartial }
  const next = searchOn(search, miss, terrain)
  if (next !== undefined) return next
  return failAt(
    source.href,
    'drift',
    'changed so much that the walk lost its place. Start a new one.',
  )
}

/** After an answer with only known rows, jumps to where the last delivered one should be by now. */
function createCatchUp(walk: Walk) {
  const { state, memory } = walk
  let lastFrontier: number | undefined
  let hasJumped = false
  let overshoots = 0
  return {
    /** Tells whether the miss was a jump's. */
    noteMiss(): boolean {
      const wasJump = hasJumped
      if (wasJump) overshoots++
      hasJumped = false
      return wasJump
    },
    targetAfter({ ranks }: Answer): number {
      walk.calmAnswers = 0
      const latest = ranks.reduce((highest, rank) => Math.max(highest, rank), 0)
      const frontier = state.nextRowIndex + (latest === 0 ? 0 : memory.since(latest))
      // Inserts that pushed the frontier down since the last answer are expected to do so again.
      const lead = Math.max(0, frontier - (lastFrontier ?? frontier))
      lastFrontier = frontier
      // The rows jumped over may have been deleted, so each jump that misses shortens the next.
      const jump = Math.floor((frontier + lead - state.nextRowIndex) / 4 ** overshoots)
      hasJumped = jump > 0
      return state.nextRowIndex + jump
    },
  }
}

function countSighting(sightings: Map<string, number>, { span, ids, batch }: Answer): number {
  const key = JSON.stringify([ids[0] ?? span.start, ids.at(-1), batch.total])
  const count = (sightings.get(key) ?? 0) + 1
  sightings.set(key, count)
  return count
}

function isHopeless({ state, drift, latestTotal }: Walk): boolean {
  const isTotalSteady = state.totalTrend === 'steady' && latestTotal === state.total
  if (drift === 'verify' || state.total === null || !isTotalSteady) return false
  if (state.isResumed || state.isMemoryPartial) return false
  return state.allowanceSpent > HOPELESS.requests + HOPELESS.perPage * pagesWorth(state)
}

/**
 * Steps down: from pages of our own sizes to the server's, and from those to plain paging, a little
 * further back. Plain pages would never catch up with a collection that grows as fast as it is read.
 */
function giveUp(walk: Walk, isOutrun: boolean): Step {
  const { state, source, drift } = walk
  const pageSize = state.size.used ?? 1
  if (!isOutrun && state.paging === 'page' && !state.findings.keepsToPages) {
    state.findings.keepsToPages = true
    return { kind: 'replan' }
  }
  if (isOutrun || drift === 'verify') {
    const cause = 'changes faster than the walk can follow, or does not give the windows asked for.'
    failAt(source.href, 'drift', `${cause} Try a larger perPage.`)
  }
  state.findings.defiesVerifying = true
  state.findings.keepsToPages = true
  state.nextRowIndex = Math.max(source.skip, state.nextRowIndex - pageSize)
  return { kind: 'replan' }
}

function halfPage({ state }: Walk): number {
  return Math.max(1, Math.floor((state.size.used ?? 1) / 2))
}
