import { canAffordCheck } from '../allowance.ts'
import { follows } from '../state.ts'
import type { Walk } from '../types.ts'

/** The strategy for a walk's next step, by the first rule that fits. */
export function chooseStrategy(walk: Walk): 'plain' | 'verifying' | 'following' {
  if (follows(walk.state)) return 'following'
  if (!canVerify(walk)) return 'plain'
  if (mustVerify(walk)) return 'verifying'
  // Plain pages that were requested ahead are not thrown away for a precaution.
  if (isPlainPageAhead(walk)) return 'plain'
  return wantsPrecaution(walk) ? 'verifying' : 'plain'
}

/** Whether there is a seam to verify, and answers can be held against it. */
export function canVerify({ state, drift }: Walk): boolean {
  const { rowsLackIdentity, hasIrregularPages, defiesVerifying } = state.findings
  const hasSeam = state.rowsDelivered > 0 && state.seam !== undefined
  const isSizeKnown = state.size.used !== undefined
  if (drift === 'ignore') return false
  if (!hasSeam || !isSizeKnown || rowsLackIdentity) return false
  if (drift === 'verify') return true
  return !hasIrregularPages && !defiesVerifying
}

/** Nothing is known to have moved, but verifying costs little or there is a reason to expect it. */
export function wantsPrecaution(walk: Walk): boolean {
  const { state } = walk
  if (!canVerify(walk) || !canAffordCheck(state)) return false
  // Only a plain page can tell a capped size from hidden rows, or an empty page from the end.
  if (state.size.isGuess || walk.emptyAnswers > 0) return false
  if (state.recheck === 'ifCheap') return true
  const canOverlap = !state.findings.keepsToPages && state.size.max !== 1
  if (!canOverlap) return false
  // By offset an overlap costs one row. By page number it takes another page size.
  if (state.paging === 'offset') return true
  return state.totalTrend !== 'steady'
}

function mustVerify({ state, drift }: Walk): boolean {
  return drift === 'verify' || state.findings.rowsMoved || state.recheck === 'yes'
}

/** A plain window starts at its target, with no overlap before it. */
function isPlainPageAhead({ requests }: Walk): boolean {
  const [ahead] = requests.queued()
  return ahead !== undefined && ahead.start === ahead.target
}
