import type { Result, Table } from '../../harness/result.ts'
import { openApi } from '../../server/api.ts'
import { forAwait, peers, type Reader, toArray } from './readers.ts'

const ROWS = 1000

export default async function drift(origin: string): Promise<Result> {
  const ours = {
    'API Bee `for await`': forAwait(),
    'API Bee `toArray`': toArray(),
    "API Bee `toArray`, `'verify'`": toArray({ drift: 'verify' }),
  }
  const tables = []
  let faults = 0
  for (const [change, shift] of [
    ['3 inserted on top', -3],
    ['3 deleted from the top', 3],
  ] as const) {
    const rows: Table = []
    for (const [name, read] of Object.entries({ ...ours, ...peers })) {
      const { lost, repeated, requests } = await readMoving(origin, shift, read)
      rows.push([name, ...[lost, repeated, requests].map(String)])
      if (name in ours) faults += lost + repeated
    }
    const header = [`1,000 rows, ${change} after each request`, 'Lost', 'Repeated', 'Requests']
    tables.push([header, ...mergeEqualRows(rows)])
  }
  return {
    tables,
    targets: [{ target: 'No row is lost or repeated', measured: `${faults} rows`, met: !faults }],
  }
}

/** Contenders with the same figures share a row. */
function mergeEqualRows(rows: Table): Table {
  const namesByFigures = new Map<string, string[]>()
  for (const [name = '', ...figures] of rows) {
    const key = figures.join()
    namesByFigures.set(key, [...(namesByFigures.get(key) ?? []), name])
  }
  return [...namesByFigures].map(([figures, names]) => [names.join(', '), ...figures.split(',')])
}

/** A row counts as lost if it was there from start to end and never came. */
async function readMoving(origin: string, shift: number, read: Reader) {
  const api = await openApi(origin, { rows: ROWS, shift })
  const ids: number[] = []
  await read(api.baseUrl, (row) => ids.push(row.id))
  const { first, end, requests } = await api.state()
  const seen = new Set(ids)
  let lost = 0
  for (let id = Math.max(first, 1); id < end; id++) if (!seen.has(id)) lost++
  return { lost, repeated: ids.length - seen.size, requests }
}
