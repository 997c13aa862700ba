import { createClient } from '@api-bee/core'
import { ApiBeeProvider, collectionOptions, useCollection, useUpdate } from '@api-bee/react'
import { QueryNormalizerProvider } from '@normy/react-query'
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query'
import { type ComponentProps, createRef, type Ref, useImperativeHandle } from 'react'
import { type Envelope, PER_PAGE, type Product, productOf } from '../../server/api.ts'
import { ProductRow, type RowProps, type Stage } from './stage.tsx'

/** Shows page 1, caches all `rows` as pages, and gives the way to rename a row. */
export type Editor = (
  stage: Stage,
  server: InstantServer,
  onRender: RowProps['onRender'],
) => Promise<Rename>

interface Rename {
  (id: number, title: string): Promise<unknown>
  /** A row's confirmed title, for a contender that does not cache a query for each page. */
  titleOf?(id: number): string
}

/** Answers at once and stores nothing, so that only the cache and the render are on the clock. */
export class InstantServer {
  reads = 0
  readonly rows: number

  constructor(rows: number) {
    this.rows = rows
  }

  async page(page: number): Promise<Envelope> {
    this.reads++
    const entries = Array.from({ length: PER_PAGE }, (_, i) =>
      productOf((page - 1) * PER_PAGE + i + 1),
    )
    return { entries, total_entries: this.rows, page, per_page: PER_PAGE }
  }

  async update(id: number, patch: object): Promise<Product> {
    return { ...productOf(id), ...patch }
  }

  async eachPage(load: (page: number) => Promise<unknown>): Promise<void> {
    for (let page = 1; page <= this.rows / PER_PAGE; page++) await load(page)
  }
}

export function apiBee(optimistic: boolean): Editor {
  return async ({ queryClient, render }, server, onRender) => {
    const client = createClient({
      adapter: {
        get: (_, { page = 1 }) => server.page(page),
        update: (href, patch) => server.update(Number(href.split('/')[2]), patch),
      },
    })
    const form = createRef<Rename>()
    render(
      <ApiBeeProvider client={client}>
        <OurList onRender={onRender} />
        <OurForm ref={form} optimistic={optimistic} />
      </ApiBeeProvider>,
    )
    await server.eachPage((page) =>
      queryClient.fetchQuery(collectionOptions(client, '/products', page)),
    )
    return form.current as Rename
  }
}

/** The usual updater: every page is mapped. */
export const mapEveryPage: Editor = byHand((page, changed) => ({
  ...page,
  entries: page.entries.map((row) => (row.id === changed.id ? changed : row)),
}))

/** The careful one: returning nothing leaves a page that lacks the row untouched. */
export const mapPagesWithRow: Editor = byHand((page, changed) => {
  const index = page.entries.findIndex((row) => row.id === changed.id)
  return index < 0 ? undefined : { ...page, entries: page.entries.with(index, changed) }
})

export const normy: Editor = async ({ queryClient, render }, server, onRender) => {
  const form = createRef<Rename>()
  // Normy's types are CommonJS, so they name a second copy of the same QueryClient class.
  const same = queryClient as unknown as ComponentProps<
    typeof QueryNormalizerProvider
  >['queryClient']
  render(
    <QueryNormalizerProvider queryClient={same}>
      <PeerList server={server} onRender={onRender} />
      <PeerForm ref={form} server={server} />
    </QueryNormalizerProvider>,
  )
  // Normy copies its tables for each query that arrives, which takes minutes for 1,000 of them.
  // So the pages that are never edited share one query.
  const rest: Envelope[] = []
  await server.eachPage(async (page) =>
    page > 2
      ? rest.push(await server.page(page))
      : queryClient.fetchQuery(pageOptions(server, page)),
  )
  await queryClient.fetchQuery({ queryKey: ['products', 'rest'], queryFn: () => rest })
  return form.current as Rename
}

type Updater = (page: Envelope, changed: Product) => Envelope | undefined

function byHand(updater: Updater): Editor {
  return async ({ queryClient, render }, server, onRender) => {
    const form = createRef<Rename>()
    render(
      <>
        <PeerList server={server} onRender={onRender} />
        <PeerForm ref={form} server={server} updater={updater} />
      </>,
    )
    await server.eachPage((page) => queryClient.fetchQuery(pageOptions(server, page)))
    return form.current as Rename
  }
}

function OurList({ onRender }: Pick<RowProps, 'onRender'>) {
  const { entries } = useCollection<Product>('/products', 1)
  return entries.map((row) => <ProductRow key={row.id} row={row} onRender={onRender} />)
}

function OurForm({ ref, optimistic }: { ref: Ref<Rename>; optimistic: boolean }) {
  const { mutateAsync } = useUpdate<Product>({ optimistic })
  useImperativeHandle(
    ref,
    () => (id, title) => mutateAsync({ href: `/products/${id}`, patch: { title } }),
  )
  return null
}

function PeerList({ server, onRender }: { server: InstantServer } & Pick<RowProps, 'onRender'>) {
  const { data } = useQuery(pageOptions(server, 1))
  return data?.entries.map((row) => <ProductRow key={row.id} row={row} onRender={onRender} />)
}

function PeerForm({
  ref,
  server,
  updater,
}: {
  ref: Ref<Rename>
  server: InstantServer
  updater?: Updater
}) {
  const queryClient = useQueryClient()
  const { mutateAsync } = useMutation({
    mutationFn: ({ id, title }: Pick<Product, 'id' | 'title'>) => server.update(id, { title }),
    onSuccess(changed) {
      if (!updater) return
      queryClient.setQueriesData<Envelope>(
        { queryKey: ['products'] },
        (page) => page && updater(page, changed),
      )
    },
  })
  useImperativeHandle(ref, () => (id, title) => mutateAsync({ id, title }))
  return null
}

function pageOptions(server: InstantServer, page: number) {
  return { queryKey: ['products', page], queryFn: () => server.page(page) }
}
