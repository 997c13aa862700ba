import { identityOf } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'
import type { Position } from '../paging/batch.ts'
import { createRanks } from './ranks.ts'
import type { WalkState } from './state.ts'
import type { Id } from './types.ts'

/** How many identities a walk remembers. */
const LIMIT = 50_000
/** The most that a saved walker holds. The state keeps more than this, if there are more. */
export const TAIL = 200

/** The rows that a walk has delivered. Their ranks count from 1 in the order of delivery. */
export interface Memory {
  /** The identity by which the walk knows a row. */
  idOf(row: Entry | null): Id
  /** A row's rank, or 0 if it is not remembered. */
  rankOf(id: Id): number
  /** How many rows were delivered after the one of this rank. */
  since(rank: number): number
  /** How many rows are remembered. */
  size(): number
  /** The request that brought the row of this rank, unless that was before a break. */
  positionOf(rank: number): Position | undefined
  /** Remembers those rows of one answer that are new, and brings the state up to date. */
  remember(ids: readonly Id[], position: Position | undefined): void
}

/** Rebuilds what `state` remembers, and keeps the two in step. */
export function openMemory(state: WalkState, idOf: Memory['idOf'] = identityOf): Memory {
  const ranks = createRanks(LIMIT)
  let reads: { lastRank: number; position: Position | undefined }[] = []
  let idsInRecent = 0

  function remember(ids: readonly Id[], position: Position | undefined): void {
    const added = ids.filter((id): id is string => id !== undefined && ranks.add(id))
    if (added.length === 0) return
    addToRecent(added)
    reads.push({ lastRank: ranks.latest, position })

    const forgotten = ranks.latest - LIMIT
    if (forgotten > 0) state.isMemoryPartial = true
    const oldestRead = reads[0]?.lastRank ?? 0
    if (oldestRead < forgotten - LIMIT) reads = reads.filter((read) => read.lastRank > forgotten)
  }

  function addToRecent(ids: string[]): void {
    const { recent } = state
    recent.push(ids)
    idsInRecent += ids.length
    while (recent[0] && idsInRecent - recent[0].length > TAIL) {
      idsInRecent -= recent[0].length
      recent.shift()
    }
  }

  for (const ids of state.recent.splice(0)) remember(ids, undefined)
  return {
    idOf,
    remember,
    rankOf: ranks.rankOf,
    since: (rank) => ranks.latest - rank,
    size: () => Math.min(ranks.latest, LIMIT),
    positionOf: (rank) => reads.find((read) => read.lastRank >= rank)?.position,
  }
}
