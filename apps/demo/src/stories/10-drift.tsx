import { useInfiniteCollection } from '@api-bee/react'
import { useInfiniteQuery } from '@tanstack/react-query'
import { Failure } from '../shop/results.tsx'
import { Score } from '../shop/score.tsx'
import type { Summary } from '../shop/types.ts'

export default function SideBySide({ perPage = 20 }) {
  const plain = useInfiniteQuery({
    queryKey: ['products', perPage],
    initialPageParam: 1,
    async queryFn({ pageParam, signal }): Promise<{ entries: Summary[] }> {
      const url = `/api/products?page=${pageParam}&per_page=${perPage}`
      const response = await fetch(url, { signal })
      if (!response.ok) throw new Error(`The server answered ${response.status}.`)
      return response.json()
    },
    getNextPageParam: (last, pages) => (last.entries.length ? pages.length + 1 : null),
  })

  const ours = useInfiniteCollection<Summary>('/products', { perPage, drift: 'verify' })

  const error = plain.error ?? ours.error
  const isBusy = plain.isFetching || ours.isFetching
  const loadMore = () => isBusy || Promise.all([plain.fetchNextPage(), ours.fetchNextPage()])

  return (
    <>
      <button type="button" className="primary" aria-disabled={isBusy} onClick={loadMore}>
        Load more in both
      </button>
      <div className="columns">
        <Score
          title="useInfiniteQuery"
          rows={plain.data?.pages.flatMap((page) => page.entries) ?? []}
        />
        <Score title="useInfiniteCollection" rows={ours.entries} />
      </div>
      {error && <Failure error={error} retry={loadMore} />}
    </>
  )
}

export const story: Story<typeof SideBySide> = {
  title: 'No repeats, no gaps',
  group: 'Long lists',
  guide: 'long-lists.md',
  notice:
    'Other people add and remove products while both lists load. Load more a few times: plain paging repeats some rows (ringed) and silently loses others (dashed).',
  controls: { perPage: [20, 10, 50] },
  server: { latency: 150, othersEditing: true },
}
