import { ratio, time } from './result.ts'

/** Each contender's times in milliseconds, in the order of the rounds. */
export type Samples = Record<string, number[]>

/**
 * Runs every contender once a round, starting one later each round, so that a busy moment or a
 * warm cache favours none. A contender returns its own time, which lets it leave out its setup.
 */
export async function race(
  rounds: number,
  contenders: Record<string, () => Promise<number> | number>,
): Promise<Samples> {
  const entries = Object.entries(contenders)
  const samples: Samples = Object.fromEntries(entries.map(([name]) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    const first = round % entries.length
    for (const [name, run] of [...entries.slice(first), ...entries.slice(0, first)]) {
      samples[name]?.push(await run())
    }
  }
  return samples
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export function median(values: readonly number[] | undefined): number {
  if (!values?.length) throw new Error('Nothing was measured.')
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function timesTable(work: string, samples: Samples, base: string): string[][] {
  return [
    [work, 'Median', 'Spread', `Against ${base}`],
    ...Object.entries(samples).map(([name, times]) => [
      name,
      time(median(times)),
      spread(times),
      ratio(median(times) / median(samples[base])),
    ]),
  ]
}

/** The slowest time less the fastest, as a share of the median. */
function spread(times: number[]): string {
  const range = Math.max(...times) - Math.min(...times)
  return `${Math.round((100 * range) / median(times))}%`
}

export function mapValues<A, B>(
  record: Record<string, A>,
  map: (value: A, name: string) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]))
}

/** Stops the suite, since a time means nothing for work that was not done. */
export function mustEqual(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, got ${actual}.`)
}
