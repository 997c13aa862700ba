import { Paginator } from '@api-bee/react'
import { useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { api } from '../shop/app.tsx'
import { Json, Trail } from '../shop/json.tsx'
import { Failure } from '../shop/results.tsx'

export default function Explorer({ start }: { start: string }) {
  return <Browser key={start} start={start} />
}

function Browser({ start }: { start: string }) {
  const [trail, setTrail] = useState([start])
  const href = trail.at(-1) ?? start
  const follow = (next: string) => next !== href && setTrail([...trail, next])
  return (
    <>
      <Trail hrefs={trail} onChange={setTrail} />
      <Answer key={href} href={href} onFollow={follow} />
    </>
  )
}

function Answer({ href, onFollow }: { href: string; onFollow(href: string): void }) {
  const [page, setPage] = useState(1)
  const { data, error, refetch } = useQuery({
    queryKey: ['explorer', href, page],
    retry: false,
    staleTime: 30_000,
    async queryFn() {
      if (page > 1) return { page: await api.collection(href).page(page) }
      // One request tells a collection from a resource, and also gives its content.
      const found = await api.get(href).resolve()
      return found.kind === 'collection'
        ? { page: await found.page() }
        : { row: await found.load() }
    },
  })

  if (error) return <Failure error={error} retry={refetch} />
  return (
    <>
      <Json value={data?.page?.entries ?? data?.row} onFollow={onFollow} />
      {data?.page && <Paginator collection={data.page} onPageChange={setPage} />}
    </>
  )
}

export const story: Story<typeof Explorer> = {
  title: 'Explorer',
  group: 'Any API',
  guide: 'wire-format.md',
  notice:
    'This code knows no routes and no types. Click any href: it finds out whether a row or a collection is there, and pages it if it can.',
  controls: { start: ['/products/3000', '/makers', '/orders'] },
}
