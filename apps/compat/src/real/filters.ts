import { type Client, createClient, type Filter, memoryAdapter } from '@api-bee/core'
import { expect, test } from 'vitest'

const ODD_ROWS = [
  { title: 'No color', price: 1, color: null },
  { title: 'A comma', price: 2, color: 'red,green' },
  { title: 'Syntax', price: 3, color: "' or 1 eq 1 &where[a]=%_" },
]

const FILTERS: Filter[] = [
  { color: null },
  { color: { $exists: true }, price: { $lt: 20 } },
  { color: { $ne: 'red' } },
  { color: { $in: ['red,green', 'green'] } },
  { color: { $in: ['red', 'green', null] } },
  { color: { $nin: ['red', 'green'] } },
  { color: { $in: [] } },
  { color: ODD_ROWS[2]?.color },
  { price: { $gt: 10, $lte: 50 } },
  { price: { $in: Array.from({ length: 40 }, (_, index) => index) } },
  { $or: [{ color: 'red', price: { $gte: 100 } }, { price: { $lt: 5 } }] },
  { $not: { color: 'green' } },
  { $not: { $or: [{ price: { $gt: 50 } }, { color: { $ne: 'red' } }] } },
]

interface Quirks {
  /** The key of a new row, if the server does not choose one. */
  keyAt?: (index: number) => object
  /** Operators that the server reads in its own way. */
  without?: string[]
}

/** Declares a test that the server's filters keep the rows that `memoryAdapter`'s do. */
export function filterConformance(
  connect: () => Client,
  href: string,
  { keyAt = () => ({}), without = [] }: Quirks = {},
): void {
  test('filters as the memory adapter does', async ({ onTestFinished }) => {
    const api = connect()
    const rows = api.collection(href)
    for (const [index, fields] of ODD_ROWS.entries()) {
      const row = await rows.create({ ...keyAt(index), ...fields })
      onTestFinished(() => api.resource(row).remove())
    }
    const all = (await rows.toArray()).map(({ title, price, color }, id) => ({
      id,
      title,
      price,
      color,
    }))
    const model = createClient({ adapter: memoryAdapter({ all }) }).collection('/all')

    for (const filter of FILTERS.filter((each) => !without.some((name) => name in each))) {
      const [found, expected] = await Promise.all(
        [rows, model].map(async (each) => {
          const kept = await each.where(filter).toArray()
          return kept.map(({ title }) => title).sort()
        }),
      )
      expect.soft(found, JSON.stringify(filter)).toEqual(expected)
    }
  })
}
