// Many changes at once: pending writes, and pushed updates.
import { type Client, createClient } from '@api-bee/core'
import { ApiBeeProvider, useCollection, useInfiniteCollection, useUpdate } from '@api-bee/react'
import { createRef, type Ref, useImperativeHandle } from 'react'
import { median, mustEqual, race, timed } from '../../harness/measure.ts'
import { count, type Result, ratio, time } from '../../harness/result.ts'
import { PER_PAGE, type Product } from '../../server/api.ts'
import { InstantServer } from './editors.tsx'
import { nextTask, openStage, ProductRow, until } from './stage.tsx'

const PENDING = [100, 1000, 10_000]
const FEED_ROWS = 10_000
const PUSHES = 1000
const ROUNDS = 5

type Update = ReturnType<typeof useUpdate<Product>>['mutateAsync']
type Feed = ReturnType<typeof useInfiniteCollection<Product>>

export async function floods(): Promise<Pick<Result, 'tables' | 'targets'>> {
  const contenders = Object.fromEntries(PENDING.map((size) => [size, () => settleWrites(size)]))
  await race(1, contenders)
  const samples = await race(ROUNDS, contenders)
  const costs = PENDING.map((size, index) => {
    const cost = median(samples[size])
    const tenth = PENDING[index - 1]
    return { size, cost, growth: tenth === undefined ? undefined : cost / median(samples[tenth]) }
  })
  const block = median(await longestBlocks())

  const pendingTable = [
    ['Pending updates', 'From the first call to the last answer', 'Against a tenth as many'],
    ...costs.map(({ size, cost, growth }) => [
      count(size),
      time(cost),
      growth ? ratio(growth) : '',
    ]),
  ]
  const pushTable = [
    ['Pushed updates', 'Rows mounted', 'Longest block'],
    [count(PUSHES), count(FEED_ROWS), time(block)],
  ]
  const growthTargets = costs.flatMap(({ size, growth }) => {
    if (growth === undefined) return []
    const target = `${count(size)} pending writes cost at most 12× as much as ${count(size / 10)}`
    return { target, measured: ratio(growth), met: growth <= 12 }
  })
  const blockTarget = {
    target: `${count(PUSHES)} pushes into a feed of ${count(FEED_ROWS)} rows block for at most 50 ms`,
    measured: time(block),
    met: block <= 50,
  }
  return { tables: [pendingTable, pushTable], targets: [...growthTargets, blockTarget] }
}

/** Makes `size` updates, shows them all as pending, and then answers each in a task of its own. */
async function settleWrites(size: number): Promise<number> {
  const { box, render, close } = openStage()
  const answers: (() => void)[] = []
  const client = clientOf(size, () => new Promise((resolve) => answers.push(resolve)))
  const update = createRef<Update>()
  render(
    <ApiBeeProvider client={client}>
      <PageWithForm ref={update} />
    </ApiBeeProvider>,
  )
  await until('page 1', () => box.children.length === PER_PAGE)
  box.hidden = true

  const total = await timed(async () => {
    const writes = Array.from({ length: size }, (_, index) =>
      update.current?.({ href: `/products/${index + 1}`, patch: { title: 'Edited' } }),
    )
    await until('every write', () => answers.length === size)
    for (const answer of answers) {
      answer()
      await nextTask()
    }
    await Promise.all(writes)
  })
  mustEqual('The last title', box.lastElementChild?.textContent, 'Edited')
  close()
  return total
}

/** For each round, the longest time for which no other task could run. */
async function longestBlocks(): Promise<number[]> {
  const { box, render, close } = openStage()
  const client = clientOf(FEED_ROWS)
  const feed = createRef<Feed>()
  box.hidden = true
  render(
    <ApiBeeProvider client={client}>
      <FeedRows ref={feed} />
    </ApiBeeProvider>,
  )
  for (let rows = PER_PAGE; rows <= FEED_ROWS; rows += PER_PAGE) {
    await until(`${rows} rows`, () => box.childElementCount === rows)
    await feed.current?.fetchNextPage()
  }

  const blocks: number[] = []
  for (let round = 0; round < ROUNDS; round++) {
    const title = `Push ${round}`
    let last = performance.now()
    let longest = 0
    for (let push = 1; push <= PUSHES; push++) {
      const href = `/products/${(push * FEED_ROWS) / PUSHES}`
      client.receive({ type: 'update', row: { href, title } })
    }
    do {
      await nextTask()
      longest = Math.max(longest, performance.now() - last)
      last = performance.now()
    } while (box.lastElementChild?.textContent !== title)
    blocks.push(longest)
  }
  close()
  return blocks
}

function clientOf(rows: number, beforeAnswer?: () => Promise<void>): Client {
  const server = new InstantServer(rows)
  return createClient({
    adapter: {
      get: (_, { page = 1 }) => server.page(page),
      async update(href, patch) {
        await beforeAnswer?.()
        return server.update(Number(href.split('/')[2]), patch)
      },
    },
  })
}

function PageWithForm({ ref }: { ref: Ref<Update> }) {
  const { entries } = useCollection<Product>('/products', 1)
  const { mutateAsync } = useUpdate<Product>()
  useImperativeHandle(ref, () => mutateAsync)
  return entries.map((row) => <ProductRow key={row.id} row={row} onRender={ignore} />)
}

function FeedRows({ ref }: { ref: Ref<Feed> }) {
  const feed = useInfiniteCollection<Product>('/products')
  useImperativeHandle(ref, () => feed)
  return feed.entries.map((row) => <ProductRow key={row.id} row={row} onRender={ignore} />)
}

function ignore(): void {}
