import { type Collection, createClient, memoryAdapter } from '@api-bee/core'
import { median, mustEqual, race, timed } from '../../harness/measure.ts'
import { type Result, ratio, time } from '../../harness/result.ts'
import { PER_PAGE, type Product, productOf } from '../../server/api.ts'

const SMALL = 1000
const LARGE = 100_000

type Work = (products: Collection<Product>, rows: number, turn: number) => Promise<void>

export default async function memory(): Promise<Result> {
  const table = [['`memoryAdapter`', '1,000 rows', '100,000 rows', 'Ratio']]

  async function compare(name: string, measure: (rows: number) => Promise<number>) {
    const contenders = { small: () => measure(SMALL), large: () => measure(LARGE) }
    await race(2, contenders)
    const samples = await race(15, contenders)
    const [small, large] = [median(samples.small), median(samples.large)]
    table.push([name, time(small), time(large), ratio(large / small)])
    return large / small
  }

  const one = await compare('`getOne`', eachOf(2000, getOne))
  const page = await compare('An unfiltered page', eachOf(100, getPage))
  await compare('Copying and indexing the data, once', (rows) => {
    const data = dataOf(rows)
    return timed(() => open(data).first())
  })
  await compare('The first page of a sorted query', async (rows) => {
    const products = open(dataOf(rows))
    await products.first()
    return timed(() => products.orderBy('-price').page())
  })
  await compare(
    'A later page of it',
    eachOf(100, (products, rows, turn) => getPage(products.orderBy('-price'), rows, turn)),
  )
  const sorts = await countSorts()

  const level = (name: string, growth: number) => ({
    target: `${name} does not slow with size (at most 2× for 100× the rows)`,
    measured: ratio(growth),
    met: growth <= 2,
  })
  return {
    tables: [],
    details: [table],
    targets: [
      level('`getOne`', one),
      level('An unfiltered page', page),
      {
        target: 'Paging through one sorted query sorts once',
        measured: `${sorts} in ${LARGE / PER_PAGE} pages`,
        met: sorts === 1,
      },
    ],
  }
}

// A stride that shares no factor with the sizes reaches all parts of the collection.
const getOne: Work = async (products, rows, turn) => {
  const id = ((turn * 7919) % rows) + 1
  mustEqual('Row', (await products.getOne(id))?.id, id)
}

const getPage: Work = async (products, rows, turn) => {
  const page = await products.page(((turn * 7919) % (rows / PER_PAGE)) + 1)
  mustEqual('Rows', page.entries.length, PER_PAGE)
}

/** The mean time of work that is too quick to time alone, on one collection of each size. */
function eachOf(turns: number, work: Work): (rows: number) => Promise<number> {
  const collections = new Map([SMALL, LARGE].map((rows) => [rows, open(dataOf(rows))]))
  return async (rows) => {
    const products = collections.get(rows) as Collection<Product>
    const total = await timed(async () => {
      for (let turn = 0; turn < turns; turn++) await work(products, rows, turn)
    })
    return total / turns
  }
}

/** Counts the sorts of anything as long as the collection. */
async function countSorts(): Promise<number> {
  const sorted = open(dataOf(LARGE)).orderBy('-price')
  const { sort } = Array.prototype
  let sorts = 0
  Array.prototype.sort = function (compare) {
    if (this.length >= LARGE) sorts++
    return sort.call(this, compare)
  }
  try {
    mustEqual('Rows', (await sorted.toArray()).length, LARGE)
  } finally {
    Array.prototype.sort = sort
  }
  return sorts
}

function dataOf(rows: number): object {
  return {
    products: Array.from({ length: rows }, (_, i) => ({ ...productOf(i + 1), href: undefined })),
  }
}

function open(data: object): Collection<Product> {
  return createClient({ adapter: memoryAdapter(data) }).collection<Product>('/products')
}
