// Tabs that share a storage restore the same writes, and storage may list one that has been sent.
import { ApiBeeError } from '@api-bee/core'
import { type Claim, updateClaim } from './claims.ts'
import { failedElsewhereError, notSentError, type Plan } from './plan.ts'

const POLL_MS = 50
/** Without Web Locks, how long a claim with no outcome is taken to be a live tab's. */
const PATIENCE_MS = 30_000

interface Attempt {
  /** False for a retry, whose first attempt made the claim. */
  needsClaim: boolean
  send(): Promise<unknown>
}

/** Sends a stored write, unless another tab has: then its outcome there is its outcome here. */
export function sendOnce(id: string, plan: Plan, { needsClaim, send }: Attempt): Promise<unknown> {
  return withLock(id, async () => {
    const rival = needsClaim ? await claim(id) : undefined
    if (rival) return outcomeOf(rival, plan)
    try {
      const data = await send()
      await updateClaim(id, () => ({ state: 'sent', at: Date.now(), ...plan.receiptOf(data) }))
      return data
    } catch (error) {
      await updateClaim(id, () => ({ state: 'failed', at: Date.now() }))
      throw error
    }
  })
}

/** Keeps every tab from sending a write that none has begun to send. */
export function forbid(id: string): void {
  void updateClaim(id, (known) => known ?? { state: 'dropped', at: Date.now() })
}

/** Gives the other tab's claim, or nothing if the write is ours to send. */
async function claim(id: string): Promise<Claim | undefined> {
  while (true) {
    const rival = await updateClaim(id, (known) => known ?? { state: 'sending', at: Date.now() })
    if (!rival || !mayStillSettle(rival)) return rival
    await new Promise((resolve) => setTimeout(resolve, POLL_MS))
  }
}

/** With the lock in our hands, the tab that was sending has gone. */
function mayStillSettle({ state, at }: Claim): boolean {
  return state === 'sending' && !globalThis.navigator?.locks && Date.now() - at < PATIENCE_MS
}

function outcomeOf(rival: Claim, plan: Plan): unknown {
  switch (rival.state) {
    case 'sent':
      return plan.takeReceipt(rival)
    case 'failed':
      throw failedElsewhereError()
    case 'dropped':
      throw notSentError('it was dropped by a reset or an abort')
    case 'sending': {
      const text = 'The page was closed while this write was being sent. It may have been made.'
      throw new ApiBeeError('network', text)
    }
  }
}

async function withLock(id: string, work: () => Promise<unknown>): Promise<unknown> {
  const locks = globalThis.navigator?.locks
  if (!locks) return work()
  let working: Promise<unknown> | undefined
  const hold = () => {
    working = work()
    return working
  }
  // A sandboxed frame is refused the lock. A failure of the work itself is in `working`.
  await locks.request(`api-bee.write.${id}`, hold).catch(() => {})
  return working ?? work()
}
