import { createWalker, resumeWalker } from '@api-bee/core'
import { useEffect, useState } from 'react'
import { api } from '../shop/app.tsx'
import { Report } from '../shop/report.tsx'
import type { Summary } from '../shop/types.ts'

const products = api.collection<Summary>('/products')
const start = { rows: [] as Summary[], total: null as number | null, saved: '', done: false }

export default function Export({ concurrency = 1 }) {
  const [job, setJob] = useState(start)
  const [error, setError] = useState<Error | null>(null)
  const [running, setRunning] = useState<AbortController | null>(null)
  useEffect(() => () => running?.abort(), [running])

  async function run() {
    const controller = new AbortController()
    const options = { concurrency, signal: controller.signal }
    let { rows, saved } = job.done ? start : job
    const walker = saved
      ? resumeWalker<Summary>(api, saved, options)
      : createWalker(products, { perPage: 100, drift: 'verify', ...options })
    setRunning(controller)
    setError(null)
    try {
      while (!walker.done) {
        rows = rows.concat(await walker.next())
        // A walker is JSON, so it could also go on after a reload or in another process.
        setJob({
          rows,
          total: walker.stats.total,
          saved: JSON.stringify(walker),
          done: walker.done,
        })
      }
    } catch (failure) {
      if (!controller.signal.aborted) setError(failure as Error)
    }
    setRunning(null)
  }

  return (
    <Report {...job} error={error}>
      <button type="button" className="primary" onClick={() => (running ? running.abort() : run())}>
        {running ? 'Pause' : job.saved && !job.done ? 'Resume' : 'Export'}
      </button>
    </Report>
  )
}

export const story: Story<typeof Export> = {
  title: 'Export, pause, resume',
  group: 'Long lists',
  guide: 'walks.md',
  notice:
    'Pausing throws the walker away and keeps only its JSON. Let other people edit, and every row that exists throughout still arrives exactly once.',
  controls: { concurrency: [1, 6] },
  server: { latency: 250 },
}
