// Where to look for the walk's place when an answer does not hold it.
// Nothing here reads or changes anything.

/** The hunt for an answer that can be placed. */
export interface Search {
  /** The index to read at. */
  target: number
  /** Where the seam would be if nothing had changed since the walk was last placed. */
  origin: number
  /** How far it has looked each way. `ahead` is `undefined` once it has passed the end. */
  back: number
  ahead: number | undefined
  /** The change in the total that it has aimed by, and the one that the last answer showed. */
  aimedAt: number
  lastChange: number
  lastMove: 'start' | 'aim' | 'back' | 'ahead' | 'lastResort'
  stepsBack: number
  /** A target whose answer had known rows, though not enough to be sure by. */
  doubtful: number | undefined
}

/** What an answer that could not be placed has shown. */
export interface Miss {
  /** How far its total is from the one that the walk's place goes with. */
  change: number
  isEmpty: boolean
  hasKnownRows: boolean
}

/** What the walk can find its place by. */
export interface Terrain {
  pageSize: number
  isMemoryPartial: boolean
}

/** Starts at `origin`, or as far from it as the total is already known to have changed. */
export function startSearch(origin: number, change: number): Search {
  return {
    target: Math.max(0, origin + change),
    origin,
    back: origin,
    ahead: origin,
    aimedAt: change,
    lastChange: change,
    lastMove: change === 0 ? 'start' : 'aim',
    stepsBack: 0,
    doubtful: undefined,
  }
}

/**
 * The search after a miss, or `undefined` if nowhere is left. It aims where the change in the total
 * points, and otherwise steps back, since the top is a safe place for a walk that remembers all its
 * rows. One that does not must find them, so it takes small steps and looks ahead too.
 */
export function searchOn(previous: Search, miss: Miss, terrain: Terrain): Search | undefined {
  const search = noting(previous, miss)
  if (miss.change !== search.aimedAt && search.lastMove !== 'aim') return aim(search, previous)
  if (!terrain.isMemoryPartial) return stepBack(search, terrain.pageSize * 2 ** search.stepsBack)

  const stride = Math.ceil(terrain.pageSize / 2)
  const isAheadNext = search.back === 0 || search.lastMove === 'back'
  if (search.ahead !== undefined && isAheadNext) {
    const ahead = search.ahead + stride
    return { ...search, target: ahead, ahead, lastMove: 'ahead' }
  }
  if (search.back > 0) return stepBack(search, stride)
  if (search.doubtful === undefined || search.lastMove === 'lastResort') return undefined
  return { ...search, target: search.doubtful, lastMove: 'lastResort' }
}

function noting(search: Search, miss: Miss): Search {
  const hasPassedEnd = miss.isEmpty && search.target >= (search.ahead ?? 0)
  return {
    ...search,
    lastChange: miss.change,
    ahead: hasPassedEnd ? undefined : search.ahead,
    doubtful: miss.hasKnownRows ? search.target : search.doubtful,
  }
}

/** While the total keeps changing, it is expected to change as much again. */
function aim(search: Search, previous: Search): Search {
  const change = search.lastChange
  const trend = previous.lastMove === 'start' ? 0 : change - previous.lastChange
  const target = Math.max(0, search.origin + change + trend)
  return { ...search, target, aimedAt: change + trend, lastMove: 'aim' }
}

function stepBack(search: Search, stride: number): Search {
  const back = Math.max(0, search.back - stride)
  return { ...search, target: back, back, stepsBack: search.stepsBack + 1, lastMove: 'back' }
}
