import { canAffordCheck } from '../allowance.ts'
import { follows } from '../state.ts'
import type { Walk } from '../types.ts'

/** The strategy for a walk's next step, by the first rule that fits. */
export function chooseStrategy(walk: Walk): 'plain' | 'verifying' | 'following' {
  const { state, drift } = walk
  if (follows(state)) return 'following'
  if (!canVerify(walk)) return 'plain'
  if (drift === 'verify' || state.findings.rowsMoved || state.recheck === 'yes') return 'verifying'
  // Plain pages that were requested ahead are not thrown away for a precaution.
  const [ahead] = walk.requests.queued()
  const isPlainPageAhead = ahead !== undefined && ahead.start === ahead.target
  return wantsPrecaution(walk) && !isPlainPageAhead ? 'verifying' : 'plain'
}

/** Whether there is a seam to verify, and answers can be held against it. */
export function canVerify({ state, drift }: Walk): boolean {
  const { rowsLackIdentity, hasIrregularPages, defiesVerifying } = state.findings
  if (drift === 'ignore' || state.rowsDelivered === 0 || rowsLackIdentity) return false
  if (state.seam === undefined || state.size.used === undefined) return false
  return drift === 'verify' || !(hasIrregularPages || defiesVerifying)
}

/** Nothing is known to have moved, but verifying costs little or there is a reason to expect it. */
export function wantsPrecaution(walk: Walk): boolean {
  const { state } = walk
  if (!canVerify(walk) || !canAffordCheck(state)) return false
  // Only a plain page can tell a capped size from hidden rows, or an empty page from the end.
  if (state.size.isGuess || walk.emptyAnswers > 0) return false
  if (state.recheck === 'ifCheap') return true
  if (state.findings.keepsToPages || state.size.max === 1) return false
  return state.paging === 'offset' || state.totalTrend !== 'steady'
}
