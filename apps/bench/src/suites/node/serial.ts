import { mapValues, median, race, timesTable } from '../../harness/measure.ts'
import { type Result, ratio } from '../../harness/result.ts'
import { byPages, forAwait, LOOP, peers, readAll } from './readers.ts'

const OURS = 'API Bee `for await`'

export default async function serial(origin: string): Promise<Result> {
  const readers = { [OURS]: forAwait(), 'API Bee `pages`': byPages, ...peers }
  const contenders = mapValues(readers, (read) => async () => {
    globalThis.gc?.()
    return (await readAll(origin, { rows: 100_000 }, read)).time
  })
  await race(1, contenders)
  const samples = await race(9, contenders)
  const cost = median(samples[OURS]) / median(samples[LOOP])
  return {
    tables: [timesTable('100,000 rows, no latency', samples, LOOP)],
    targets: [
      {
        target: 'A serial walk takes at most 1.4× as long as the fetch loop',
        measured: ratio(cost),
        met: cost <= 1.4,
      },
    ],
  }
}
