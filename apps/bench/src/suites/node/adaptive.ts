import { mapValues, median, race } from '../../harness/measure.ts'
import { type Result, ratio, type Target, time } from '../../harness/result.ts'
import { type ApiSpec, PER_PAGE } from '../../server/api.ts'
import { peers, type Reader, readAll, toArray } from './readers.ts'

const AUTO = "API Bee, `'auto'`"
const auto = toArray({ concurrency: 'auto' })

interface Finding {
  rows: string[][]
  targets: Target[]
}

export default async function adaptive(origin: string): Promise<Result> {
  for (const read of [auto, ...Object.values(peers)]) await readAll(origin, { rows: 20_000 }, read)
  const findings = [
    await withRoom(origin),
    await withFewWorkers(origin),
    await withRateLimit(origin),
  ]
  const header = ['Server', 'Reader', 'Time', 'Most in flight', 'Refused']
  return {
    tables: [[header, ...findings.flatMap(({ rows }) => rows)]],
    targets: findings.flatMap(({ targets }) => targets),
  }
}

async function withRoom(origin: string): Promise<Finding> {
  const spec = { rows: 50_000, latency: 100 }
  const server = '50,000 rows, 100 ms, room for all'
  // Each peer waits for one answer at a time for about a minute, so they can run side by side.
  const peerTimes = await Promise.all(
    Object.values(peers).map(async (read) => (await readAll(origin, spec, read)).time),
  )
  const fastestPeer = Math.min(...peerTimes)
  const ours = await measure(origin, spec, { [AUTO]: auto })
  const speedUp = fastestPeer / (ours[AUTO]?.time as number)
  const target = "`'auto'` is at least 20× as fast as the fastest peer"
  return {
    rows: [...rowsOf(server, ours), ['', 'The fastest peer', time(fastestPeer), '1', '0']],
    targets: [{ target, measured: ratio(speedUp), met: speedUp >= 20 }],
  }
}

async function withFewWorkers(origin: string): Promise<Finding> {
  const spec = { rows: 15_000, latency: 30, workers: 3 }
  const fixed = [3, 4, 6, 16].map((number) => [
    `A fixed ${number}`,
    toArray({ concurrency: number }),
  ])
  const all = await measure(origin, spec, { [AUTO]: auto, ...Object.fromEntries(fixed) })
  const { [AUTO]: ours, ...others } = all as Record<typeof AUTO, Run> & typeof all
  const [name, best] = Object.entries(others).sort(([, a], [, b]) => a.time - b.time)[0] as [
    string,
    Run,
  ]
  const cost = ours.time / best.time
  return {
    rows: rowsOf('15,000 rows, 30 ms, 3 workers', { [AUTO]: ours, [`${name}, the best`]: best }),
    targets: [
      {
        target: 'With 3 workers, at most 16 are in flight',
        measured: `${ours.mostInFlight}`,
        met: ours.mostInFlight <= 16,
      },
      {
        target: 'With 3 workers, it takes at most 1.2× as long as the best fixed number',
        measured: ratio(cost),
        met: cost <= 1.2,
      },
    ],
  }
}

async function withRateLimit(origin: string): Promise<Finding> {
  const spec = { rows: 15_000, latency: 30, accepts: 5 }
  const runs = await measure(origin, spec, { [AUTO]: auto })
  const refusals = runs[AUTO]?.refusals as number
  const pages = spec.rows / PER_PAGE
  const target = 'A server that takes 5 at once refuses at most one page in ten'
  return {
    rows: rowsOf('15,000 rows, 30 ms, 429 above 5', runs),
    targets: [{ target, measured: `${refusals} in ${pages}`, met: refusals * 10 <= pages }],
  }
}

/** The median time of three reads, and the worst of their counts. */
interface Run {
  time: number
  mostInFlight: number
  refusals: number
}

async function measure(
  origin: string,
  spec: ApiSpec,
  readers: Record<string, Reader>,
): Promise<Record<string, Run>> {
  const runs = mapValues(readers, () => ({ time: 0, mostInFlight: 0, refusals: 0 }))
  const contenders = mapValues(readers, (read, name) => async () => {
    const { time, mostInFlight, refusals } = await readAll(origin, spec, read)
    const worst = runs[name] as Run
    worst.mostInFlight = Math.max(worst.mostInFlight, mostInFlight)
    worst.refusals = Math.max(worst.refusals, refusals)
    return time
  })
  const samples = await race(3, contenders)
  return mapValues(runs, (run, name) => ({ ...run, time: median(samples[name]) }))
}

function rowsOf(server: string, runs: Record<string, Run>): string[][] {
  return Object.entries(runs).map(([name, run], index) => [
    index === 0 ? server : '',
    name,
    time(run.time),
    String(run.mostInFlight),
    String(run.refusals),
  ])
}
