// One pass of a refresh over a list, and when it has read enough. Nothing here reads.
import { type Entry, identityOf } from '@api-bee/core'
import type { InfiniteData } from '../types.ts'
import { entriesOf } from './feed.ts'
import type { Step } from './read-pages.ts'

/** How many pages of new rows a refresh reads while it looks for the old ones. */
const MAX_NEW_PAGES = 10

/** The list that a refresh has to cover. */
export interface OldList {
  data: InfiniteData | undefined
  /** The rows that have an identity, by that. */
  rows: Map<string | undefined, Entry>
  length: number
  lastIdentity: string | undefined
}

/** What a pass has read so far. */
export interface Pass {
  old: OldList
  steps: Step[]
  identities: Set<string | undefined>
  rowCount: number
  /** How many steps are worth keeping: those that make up the old length, or hold an old row. */
  usefulCount: number
  hasMetOldRow: boolean
}

export function startPass(data: InfiniteData | undefined): Pass {
  return {
    old: oldListOf(data),
    steps: [],
    identities: new Set(),
    rowCount: 0,
    usefulCount: 0,
    hasMetOldRow: false,
  }
}

/** `held` is the list as it stands, which a load may have lengthened since the last step. */
export function addStep(pass: Pass, step: Step, held: InfiniteData | undefined): void {
  if (pass.old.data !== held) pass.old = oldListOf(held)
  const { entries } = step.page
  const wasShort = pass.steps.length === 0 || pass.rowCount < pass.old.length
  const hasOldRow = holdsOldRow(step, pass.old)
  pass.steps.push(step)
  pass.rowCount += entries.length
  for (const row of entries) pass.identities.add(identityOf(row))
  if (hasOldRow) pass.hasMetOldRow = true
  if (wasShort || hasOldRow || hasReachedOldEnd(pass)) pass.usefulCount = pass.steps.length
}

export function hasReadEnough(pass: Pass): boolean {
  if (pass.rowCount < pass.old.length) return false
  if (hasReachedOldEnd(pass)) return true
  const fruitlessSteps = pass.steps.length - pass.usefulCount
  return fruitlessSteps >= (pass.hasMetOldRow ? 1 : MAX_NEW_PAGES)
}

/** An empty page after the useful ones is kept too, since it says that they are the end. */
export function usefulSteps({ steps, usefulCount }: Pass): Step[] {
  const rest = steps.slice(usefulCount)
  const endsEmpty = rest.length === 1 && rest[0]?.page.entries.length === 0
  return endsEmpty ? steps : steps.slice(0, usefulCount)
}

export function holdsOldRow({ page }: Step, old: OldList): boolean {
  return page.entries.some((row) => old.rows.has(identityOf(row)))
}

function hasReachedOldEnd({ old, rowCount, identities }: Pass): boolean {
  if (rowCount < old.length) return false
  return old.lastIdentity === undefined || identities.has(old.lastIdentity)
}

function oldListOf(data: InfiniteData | undefined): OldList {
  const entries = entriesOf(data?.pages)
  const rows = new Map(entries.map((row) => [identityOf(row), row]))
  rows.delete(undefined)
  return { data, rows, length: entries.length, lastIdentity: identityOf(entries.at(-1)) }
}
