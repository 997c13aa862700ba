import type { ReadRequest } from '../../adapter/types.ts'
import type { Transport } from '../../http/types.ts'
import { readSheet } from '../style/envelope.ts'
import type { Style } from '../style/options.ts'
import { linkOf, pageRequest } from '../style/request.ts'
import { isRoundLength } from '../style/signs.ts'
import { compareRows, isUnchanged, type Outcome } from './compare.ts'
import { type Finding, findWay } from './find-way.ts'
import { isLinked, jumpCandidates } from './lesson.ts'
import { createProber, type Prober } from './prober.ts'
import { rowsLike, type Sample } from './sample.ts'

/**
 * Finds the way on by probes. Rows that come or go meanwhile can pass for an odd way of counting,
 * so a surprising finding stands only if the first page has held still, and else gets a second try.
 */
export async function investigate(
  transport: Transport,
  first: Sample,
  signal: AbortSignal | undefined,
): Promise<Finding> {
  let sample = first
  for (let tries = 0; tries < 2; tries++) {
    const prober = createProber(transport, sample, signal)
    const finding = await findWay(
      sample,
      prober,
      isLinked(sample) ? jumpCandidates(sample) : undefined,
    )
    if (!isSurprising(finding, sample, prober)) return finding
    const again = await resample(sample, prober)
    if (!again || startsAlike(sample, again)) return finding
    sample = again
  }
  // Each answer has other rows, as from a list drawn at random.
  const mayBePaged = first.clues.continuation === 'more' || isRoundLength(first.rows.length)
  return { kind: mayBePaged ? 'lost' : 'whole' }
}

/** Asks as a style would for the rows after a sample's, or for those same rows if it is the last. */
export function askUnder(
  style: Style,
  transport: Transport,
  sample: Sample,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  const read = secondRead(style, transport, sample)
  if (linkOf(style, read)) return Promise.resolve({ kind: 'moved' })
  const [, { params, headers }] = pageRequest(style, sample.href, read)
  return createProber(transport, sample, signal).ask({ params, headers })
}

/** The cursor or link that a style takes from a sample. */
export function nextUnder(
  style: Style,
  transport: Transport,
  { href, answer }: Sample,
): string | null {
  return readSheet(style, transport, href, { cursor: null }, answer).next ?? null
}

/** Whether a preset's parameters work on a list, as far as its length can show. */
export async function presetWorks(
  style: Style,
  transport: Transport,
  sample: Sample,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const outcome = await askUnder(style, transport, sample, signal)
  if (outcome.kind === 'refused') return false
  return sample.clues.continuation !== 'more' || !isUnchanged(outcome)
}

function secondRead(style: Style, transport: Transport, sample: Sample): ReadRequest {
  const isLast = sample.clues.continuation === 'end'
  if (style.pageParam) return { page: isLast ? 1 : 2 }
  if (style.offsetParam) return { offset: isLast ? 0 : sample.rows.length }
  return { cursor: nextUnder(style, transport, sample) }
}

function isSurprising(finding: Finding, { clues }: Sample, prober: Prober): boolean {
  if (finding.kind === 'whole') return false
  if (finding.kind === 'lost') return prober.hasSeenMore()
  const { firstPage, firstOffset } = finding.way
  if (firstPage === 0) return clues.page?.count !== 0
  return firstOffset === 1 && clues.offset?.count !== 1
}

async function resample(sample: Sample, prober: Prober): Promise<Sample | undefined> {
  const answer = await prober.answerTo({})
  const rows = answer && rowsLike(sample, answer)
  return rows && { ...sample, answer, rows }
}

function startsAlike(before: Sample, after: Sample): boolean {
  const head = ({ rows, markOf }: Sample) => rows.slice(0, 1).map(markOf)
  return compareRows(head(before), head(after)).kind === 'same'
}
