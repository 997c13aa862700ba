/** How the rows of a probe stand to those of the first page. */
export type Outcome =
  /** The server would not take the parameters. */
  | { kind: 'refused' }
  | { kind: 'empty' }
  /** It starts where the first page does. */
  | { kind: 'same'; length: 'equal' | 'shorter' | 'longer'; rowCount: number }
  /** It starts at a later row of the first page. */
  | { kind: 'shifted'; by: number; hasNewRows: boolean }
  /** It is another page. */
  | { kind: 'moved' }

/** Compares rows by their marks. Rows that were added on top meanwhile make no difference. */
export function compareRows(first: string[], probed: string[]): Outcome {
  if (!probed.length) return { kind: 'empty' }
  const known = new Set(first)
  const isNew = (mark: string) => !known.has(mark)
  const added = startOf(first, probed)
  if (added >= 0) return sameFrom(first, probed, probed.slice(added).some(isNew))
  const by = startOf(probed, first)
  if (by > 0) return { kind: 'shifted', by, hasNewRows: probed.some(isNew) }
  const isReordered = probed.filter(isNew).length < probed.length / 2
  return isReordered ? sameFrom(first, probed, true) : { kind: 'moved' }
}

/** Whether the parameters made no difference. */
export function isUnchanged(outcome: Outcome): boolean {
  return outcome.kind === 'same' && outcome.length === 'equal'
}

/** Whether the outcome shows rows beyond the first page. */
export function showsMore(outcome: Outcome): boolean {
  if (outcome.kind === 'same') return outcome.length === 'longer'
  if (outcome.kind === 'shifted') return outcome.hasNewRows
  return outcome.kind === 'moved'
}

export function isShiftedByOne(outcome: Outcome): boolean {
  return outcome.kind === 'shifted' && outcome.by === 1
}

function sameFrom(first: string[], probed: string[], endsInNewRows: boolean): Outcome {
  const rowCount = probed.length
  if (rowCount < first.length) return { kind: 'same', length: 'shorter', rowCount }
  const isLonger = rowCount > first.length && endsInNewRows
  return { kind: 'same', length: isLonger ? 'longer' : 'equal', rowCount }
}

/** Where `part` begins in `list`, or -1. Two rows must agree, as a list may hold one twice. */
function startOf(part: string[], list: string[]): number {
  const [head, second] = part
  return list.findIndex((mark, index) => {
    const following = list[index + 1]
    if (mark !== head) return false
    return second === undefined || following === undefined || following === second
  })
}
