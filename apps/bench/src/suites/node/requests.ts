import { type Result, ratio, type Table } from '../../harness/result.ts'
import { PER_PAGE } from '../../server/api.ts'
import { forAwait, peers, type Reader, readAll, toArray } from './readers.ts'

const ROWS = 10_000

export default async function requests(origin: string): Promise<Result> {
  const pages = ROWS / PER_PAGE
  const header = ['10,000 rows that do not move', 'Requests', 'For each page']
  const [ourTable, peerTable] = [[header], [header]]

  async function mostRequests(readers: Record<string, Reader>, table: Table): Promise<number> {
    let most = 0
    for (const [name, read] of Object.entries(readers)) {
      const { requests } = await readAll(origin, { rows: ROWS }, read)
      table.push([name, String(requests), ratio(requests / pages)])
      most = Math.max(most, requests)
    }
    return most
  }

  const ours = (drift: 'auto' | 'verify') => ({
    [`API Bee \`for await\`, \`'${drift}'\``]: forAwait({ drift }),
    [`API Bee \`toArray\`, \`'${drift}'\``]: toArray({ drift }),
  })
  const auto = await mostRequests(ours('auto'), ourTable)
  const verify = await mostRequests(ours('verify'), ourTable)
  await mostRequests(peers, peerTable)
  return {
    tables: [ourTable],
    details: [peerTable],
    targets: [
      {
        target: "`'auto'` makes no extra request",
        measured: `${auto - pages} extra`,
        met: auto <= pages,
      },
      {
        target: "`'verify'` makes at most 1.2× the requests",
        measured: ratio(verify / pages),
        met: verify <= 1.2 * pages,
      },
    ],
  }
}
