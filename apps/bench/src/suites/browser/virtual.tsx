import { createClient, httpAdapter } from '@api-bee/core'
import { ApiBeeProvider } from '@api-bee/react'
import { VirtualList, type VirtualListHandle } from '@api-bee/react/virtual'
import { useInfiniteQuery } from '@tanstack/react-query'
import { useVirtualizer } from '@tanstack/react-virtual'
import { createRef, type Ref, useImperativeHandle, useMemo, useRef } from 'react'
import { count, megabytes, type Result } from '../../harness/result.ts'
import { fetchPage, nextPage, openApi, PER_PAGE, type Product } from '../../server/api.ts'
import { openStage, sleep, until } from './stage.tsx'

const OURS = 'API Bee `<VirtualList>`'
const PEER = '`useInfiniteQuery` and TanStack Virtual'
const MARKS = [10_000, 25_000, 50_000, 100_000]
const ROW_HEIGHT = 40
const VIEW = { height: 600, overflow: 'auto' }

interface Mark {
  heap: number
  queries: number
}

export default async function virtual(origin: string): Promise<Result> {
  const jumps = {
    '`scrollToIndex`': await jump(origin, async (list) => list.show(900_000)),
    'Dragging the scrollbar there': await jump(origin, drag),
  }
  const scrolls = { [OURS]: await scroll(origin, true), [PEER]: await scroll(origin, false) }
  const most = (key: 'requests' | 'rows') =>
    Math.max(...Object.values(jumps).map((each) => each[key]))
  const growth = (key: 'heap' | 'queries') =>
    Math.max(...scrolls[OURS].map((mark) => mark[key])) - (scrolls[OURS][0]?.[key] ?? Number.NaN)
  const scrollTable = (what: string, cellOf: (mark: Mark) => string) => [
    [`${what} after this many rows`, ...MARKS.map(count)],
    ...Object.entries(scrolls).map(([name, marks]) => [name, ...marks.map(cellOf)]),
  ]
  return {
    tables: [
      [
        ['Jump to row 900,000 of 1,000,000', 'Requests', 'Rows in the DOM'],
        ...Object.entries(jumps).map(([name, { requests, rows }]) => [
          name,
          count(requests),
          count(rows),
        ]),
      ],
      scrollTable('Heap', ({ heap }) => megabytes(heap)),
    ],
    details: [scrollTable('Queries', ({ queries }) => count(queries))],
    targets: [
      {
        target: 'A jump takes at most 3 requests',
        measured: count(most('requests')),
        met: most('requests') <= 3,
      },
      {
        target: 'Under 100 rows are in the DOM',
        measured: count(most('rows')),
        met: most('rows') < 100,
      },
      {
        target: 'The heap stays level (grows under 1 MB)',
        measured: megabytes(growth('heap')),
        met: growth('heap') < 1e6,
      },
      {
        target: 'The number of queries stays level',
        measured: `${growth('queries')} more`,
        met: growth('queries') === 0,
      },
    ],
  }
}

type List = Awaited<ReturnType<typeof openList>>

async function jump(origin: string, move: (list: List) => Promise<void>) {
  const list = await openList(origin, true)
  // The waits give any request that follows the rows, such as a prefetch, time to be counted.
  await sleep(500)
  const before = await list.requests()
  await move(list)
  await sleep(1000)
  const result = {
    requests: (await list.requests()) - before,
    rows: list.box.querySelectorAll('li').length,
  }
  list.close()
  return result
}

/** Moves nine tenths of the way down over a second of frames, as a hand on the scrollbar would. */
async function drag({ box }: List): Promise<void> {
  const view = box.querySelector('#view') as HTMLElement
  for (let frame = 1; frame <= 60; frame++) {
    view.scrollTop = (view.scrollHeight - view.clientHeight) * 0.9 * (frame / 60)
    await new Promise(requestAnimationFrame)
  }
  await until(
    'rows near 900,000',
    () => /number (89|90)\d{4}(?!\d)/.test(view.textContent),
    briefly,
  )
}

/** Comes to rest on every page, so that every page is loaded. */
async function scroll(origin: string, isOurs: boolean) {
  const before = await heapInUse()
  const list = await openList(origin, isOurs)
  const marks: Mark[] = []
  for (let index = PER_PAGE; marks.length < MARKS.length; index += PER_PAGE) {
    await list.show(index)
    if (index !== MARKS[marks.length]) continue
    await sleep(200)
    const queries = list.queryClient.getQueryCache().getAll().length
    marks.push({ heap: (await heapInUse()) - before, queries })
  }
  list.close()
  return marks
}

async function openList(origin: string, isOurs: boolean) {
  const { baseUrl, state } = await openApi(origin, { rows: 1_000_000 })
  const { box, render, queryClient, close } = openStage()
  const handle = createRef<VirtualListHandle>()
  render(
    isOurs ? (
      <ApiBeeProvider client={createClient({ adapter: httpAdapter({ baseUrl }) })}>
        <VirtualList<Product>
          ref={handle}
          id="view"
          source="/products"
          perPage={PER_PAGE}
          style={VIEW}
        >
          {renderRow}
        </VirtualList>
      </ApiBeeProvider>
    ) : (
      <PeerList ref={handle} baseUrl={baseUrl} />
    ),
  )
  const shows = (index: number) =>
    until(`row ${index}`, () => box.querySelector(`[data-id="${index + 1}"]`), briefly)
  await shows(0)
  return {
    box,
    queryClient,
    close,
    requests: async () => (await state()).requests,
    show(index: number): Promise<void> {
      handle.current?.scrollToIndex(index)
      return shows(index)
    },
  }
}

/** It reaches a row only through the page before, so it is never asked to go further than that. */
function PeerList({ ref, baseUrl }: { ref: Ref<VirtualListHandle>; baseUrl: string }) {
  const { data, fetchNextPage } = useInfiniteQuery({
    queryKey: ['products'],
    queryFn: ({ pageParam }) => fetchPage(baseUrl, pageParam),
    initialPageParam: 1,
    getNextPageParam: nextPage,
  })
  const rows = useMemo(() => data?.pages.flatMap((page) => page.entries) ?? [], [data])
  const view = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => view.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 5,
  })
  useImperativeHandle(ref, () => ({
    scrollToIndex(index) {
      view.current?.scrollTo({ top: index * ROW_HEIGHT })
      void fetchNextPage()
    },
  }))
  return (
    <div ref={view} style={VIEW}>
      <ul style={{ height: virtualizer.getTotalSize(), position: 'relative', margin: 0 }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li key={index} style={{ position: 'absolute', top: start }}>
            {renderRow(rows[index] as Product)}
          </li>
        ))}
      </ul>
    </div>
  )
}

function renderRow({ id, title }: Product) {
  return (
    <div data-id={id} style={{ height: ROW_HEIGHT }}>
      {title}
    </div>
  )
}

function briefly(): Promise<void> {
  return sleep(1)
}
