import { toFlag } from '../locate.ts'
import type { DialectOptions } from '../style/options.ts'
import { isRoundLength } from '../style/signs.ts'
import { type Candidate, candidatesFor, distinctBy, probeOf, sizeParamsFor } from './candidates.ts'
import { isShiftedByOne, isUnchanged, type Outcome } from './compare.ts'
import { idAt } from './identity.ts'
import type { Prober } from './prober.ts'
import type { Sample } from './sample.ts'
import { type Suspect, suspectsAmong } from './suspects.ts'

/** How many names are tried on a server that refuses each, by how likely more rows are. */
const PATIENCE = { stated: 30, roundLength: 18, otherLength: 6 }

const MOST_FILTERS = 2

/** The options that say how to ask for a later page. */
export type Way = Pick<
  DialectOptions,
  | 'pageParam'
  | 'firstPage'
  | 'offsetParam'
  | 'firstOffset'
  | 'cursorParam'
  | 'cursorIn'
  | 'cursorField'
  | 'nextCursor'
>

/** What probes have shown of a list. */
export type Finding =
  | { kind: 'paged'; way: Way }
  /** No rows follow. The server may have shown how it would give them. */
  | { kind: 'whole'; way?: Way }
  /** Rows follow, and nothing that was tried leads to them. */
  | { kind: 'lost' }

/** Tries the candidates, and accepts one only when the rows move as it says they should. */
export async function findWay(
  sample: Sample,
  prober: Prober,
  candidates: Candidate[] = candidatesFor(sample),
): Promise<Finding> {
  const statesMore = sample.clues.continuation === 'more'
  if (!statesMore && (await ignoresAll(sample, prober, candidates))) return unmoved(sample, prober)

  let whole: Finding | undefined
  for await (const finding of findingsAmong(candidates, sample, prober)) {
    if (finding?.kind === 'paged') return finding
    whole ??= finding
    if (whole && !statesMore && !prober.hasSeenMore()) return whole
  }
  return whole && !prober.hasSeenMore() ? whole : unmoved(sample, prober)
}

/** The way that a candidate stands for, if it means what its name says. */
export function wayOf(candidate: Candidate): Way {
  const { param } = candidate
  switch (candidate.by) {
    case 'page':
      return candidate.value === 1 ? { pageParam: param, firstPage: 0 } : { pageParam: param }
    case 'offset':
      return { offsetParam: param }
    case 'row':
      return { cursorParam: param, cursorField: candidate.field }
    case 'token': {
      const cursorIn = candidate.inHeader ? 'header' : undefined
      return { cursorParam: param, cursorIn, nextCursor: candidate.place }
    }
  }
}

/** What each candidate that makes a difference turns out to be. Nothing, for one that is no position. */
async function* findingsAmong(
  candidates: Candidate[],
  sample: Sample,
  prober: Prober,
): AsyncGenerator<Finding | undefined> {
  const ask = (group: Candidate[]) => prober.ask(probeOf(group))
  let filters = 0
  for await (const suspect of suspectsAmong(candidates, ask, patienceFor(sample))) {
    const isEmpty = suspect.outcome.kind === 'empty'
    // Some servers take every name that they do not know for a filter, which no row passes.
    if (isEmpty && filters === MOST_FILTERS) continue
    const finding = await examine(suspect, sample, prober)
    if (isEmpty && !finding) filters++
    yield finding
  }
}

/** One request with every name settles the commonest case: a server that heeds none of them. */
async function ignoresAll(sample: Sample, prober: Prober, candidates: Candidate[]) {
  const { params, headers } = probeOf(distinctBy(candidates, ({ param }) => param))
  const sizes = sizeParamsFor(sample).map((name) => [name, sample.rows.length + 1])
  return isUnchanged(
    await prober.ask({ params: { ...Object.fromEntries(sizes), ...params }, headers }),
  )
}

/** What is left to conclude when no candidate led on. */
function unmoved({ clues }: Sample, prober: Prober): Finding {
  const hasUnusedToken = clues.tokens.length > 0 && !clues.total
  const hasMore = clues.continuation === 'more' || hasUnusedToken || prober.hasSeenMore()
  return { kind: hasMore ? 'lost' : 'whole' }
}

function patienceFor({ clues, rows }: Sample): number {
  if (clues.continuation === 'more' || clues.tokens.length) return PATIENCE.stated
  return isRoundLength(rows.length) ? PATIENCE.roundLength : PATIENCE.otherLength
}

async function examine(
  { candidate, outcome }: Suspect<Candidate>,
  sample: Sample,
  prober: Prober,
): Promise<Finding | undefined> {
  if (outcome.kind === 'same') return undefined
  const ask = (value: string | number) => prober.ask(probeOf([{ ...candidate, value }]))
  if (candidate.by === 'token') return examineToken(candidate, outcome, sample)
  if (candidate.by === 'row') return examineRow(candidate, outcome, sample, ask)
  const way = await meaningOfNumber(candidate, outcome, sample.rows.length, ask)
  return way && { kind: prober.hasSeenMore() ? 'paged' : 'whole', way }
}

type Ask = (value: string | number) => Promise<Outcome>

function examineToken(
  candidate: Candidate & { by: 'token' },
  outcome: Outcome,
  { clues, rows }: Sample,
): Finding | undefined {
  const way = wayOf(candidate)
  if (outcome.kind === 'moved') return { kind: 'paged', way }
  // Some APIs start a page with the last row of the one before.
  const repeatsLastRow = outcome.kind === 'shifted' && outcome.by === rows.length - 1
  if (repeatsLastRow) return { kind: outcome.hasNewRows ? 'paged' : 'whole', way }
  if (outcome.kind !== 'empty') return undefined
  // A filter that matches nothing looks the same as the end.
  if ((clues.total?.count ?? 0) > rows.length) return undefined
  const isFlagged = toFlag(clues.hasMore?.value) === true || toFlag(clues.isLast?.value) === false
  if (isFlagged && !candidate.isNamed) return undefined
  return { kind: clues.continuation === 'more' ? 'paged' : 'whole', way }
}

/** After the first row must come the second, or the parameter is some filter. */
async function examineRow(
  candidate: Candidate & { by: 'row' },
  outcome: Outcome,
  { rows }: Sample,
  ask: Ask,
): Promise<Finding | undefined> {
  const way = wayOf(candidate)
  if (outcome.kind === 'shifted') return undefined
  if (rows.length === 1) return outcome.kind === 'moved' ? { kind: 'paged', way } : undefined
  if (!isShiftedByOne(await ask(idAt(rows[0], candidate.field) ?? ''))) return undefined
  return { kind: outcome.kind === 'moved' ? 'paged' : 'whole', way }
}

/** Whether a number counts pages or rows, and from 0 or 1. Its name is no proof of either. */
async function meaningOfNumber(
  { by, param }: Candidate,
  outcome: Outcome,
  rowCount: number,
  ask: Ask,
): Promise<Way | undefined> {
  // With one row to a page, pages and rows are counted alike.
  const isOffsetByName = rowCount === 1 && by === 'offset'
  const offsetsFromZero: Way = { offsetParam: param }
  const offsetsFromOne: Way = { offsetParam: param, firstOffset: 1 }

  const atOne = await ask(1)
  if (isShiftedByOne(atOne)) return offsetsFromZero
  if (isOtherPage(atOne)) {
    if (!isUnchanged(await ask(0))) return undefined
    return isOffsetByName ? offsetsFromZero : { pageParam: param, firstPage: 0 }
  }
  if (!isUnchanged(atOne)) return undefined

  const atTwo = await ask(2)
  if (isShiftedByOne(atTwo)) return offsetsFromOne
  if (isOtherPage(atTwo)) return isOffsetByName ? offsetsFromOne : { pageParam: param }
  // A server may round an offset down to the start of a page.
  const isRounded = by === 'offset' && isUnchanged(atTwo) && outcome.kind === 'moved'
  return isRounded ? offsetsFromZero : undefined
}

/** A page after the first, which may lie past the end. */
function isOtherPage({ kind }: Outcome): boolean {
  return kind === 'moved' || kind === 'empty'
}
