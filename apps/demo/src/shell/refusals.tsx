import { useSyncExternalStore } from 'react'
import type { RequestLog } from './request-log.ts'

/**
 * The writes that the server turned down, until they are dismissed. A story's own message may be
 * out of view, or replaced by the next write.
 */
export function Refusals({ log }: { log: RequestLog }) {
  const refusals = useSyncExternalStore(log.subscribe, () => log.read().refusals)
  const latest = refusals.at(-1)
  return (
    <div className="refusals" aria-live="polite">
      {latest && (
        <div>
          <p>
            <b>{refusals.length === 1 ? 'A write failed' : `${refusals.length} writes failed`}</b>
            <code>{latest.request}</code>
            {latest.reason}
          </p>
          <button
            type="button"
            className="small"
            aria-label="Hide failed writes"
            onClick={log.hideRefusals}
          >
            Hide
          </button>
        </div>
      )}
    </div>
  )
}
