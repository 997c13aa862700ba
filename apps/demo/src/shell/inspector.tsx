import { useState, useSyncExternalStore } from 'react'
import type { Settings } from '../server/settings.ts'
import { Refusals } from './refusals.tsx'
import type { RequestLog } from './request-log.ts'
import { Requests } from './requests.tsx'
import { ServerControls } from './server-controls.tsx'

interface Props {
  log: RequestLog
  settings: Settings
  onChange(change: Partial<Settings>): void
}

type Panel = 'server' | 'requests'

/** The server and its requests: beside the story, or on a narrow screen in a dock below it. */
export function Inspector({ log, settings, onChange }: Props) {
  const [open, setOpen] = useState<Panel>()
  const count = useSyncExternalStore(log.subscribe, () => log.read().count)
  const toggle = (panel: Panel) => ({
    'aria-expanded': open === panel,
    onClick: () => setOpen(open === panel ? undefined : panel),
  })

  return (
    <div className="inspector" data-open={open}>
      <div className="dock">
        <button type="button" {...toggle('server')}>
          Server <span className="muted">{summaryOf(settings)}</span>
        </button>
        <button type="button" {...toggle('requests')}>
          Requests <span className="badge">{count}</span>
        </button>
      </div>
      <ServerControls settings={settings} onChange={onChange} />
      <Requests log={log} />
      <Refusals log={log} />
    </div>
  )
}

function summaryOf({ offline, failureRate, latency }: Settings): string {
  if (offline) return 'unreachable'
  if (failureRate > 0) return `${Math.round(failureRate * 100)}% fail`
  return `${latency} ms`
}
