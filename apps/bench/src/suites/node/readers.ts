import { type Collection, createClient, httpAdapter, type WalkOptions } from '@api-bee/core'
import { Octokit } from '@octokit/core'
import { paginateRest } from '@octokit/plugin-paginate-rest'
import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query'
import got from 'got'
import { mustEqual, timed } from '../../harness/measure.ts'
import {
  type ApiSpec,
  type ApiState,
  type Envelope,
  fetchPage,
  nextPage,
  openApi,
  PER_PAGE,
  type Product,
} from '../../server/api.ts'

/** Reads the whole collection, 100 rows a page, and hands over each row. */
export type Reader = (baseUrl: string, visit: (row: Product) => void) => Promise<void>

export const LOOP = 'fetch loop'

const PagingOctokit = Octokit.plugin(paginateRest)

/** Peers that need not keep the rows, each used as its documentation shows. */
export const streamingPeers: Record<string, Reader> = {
  async [LOOP](baseUrl, visit) {
    for (let page: number | undefined = 1; page; ) {
      const envelope = await fetchPage(baseUrl, page)
      for (const row of envelope.entries) visit(row)
      page = nextPage(envelope)
    }
  },
  async got(baseUrl, visit) {
    const rows = got.paginate<Product, Envelope>(`${baseUrl}/products?per_page=${PER_PAGE}`, {
      responseType: 'json',
      pagination: { transform: ({ body }) => body.entries, requestLimit: Number.POSITIVE_INFINITY },
    })
    for await (const row of rows) visit(row)
  },
  async Octokit(baseUrl, visit) {
    const octokit = new PagingOctokit({ baseUrl })
    for await (const { data } of octokit.paginate.iterator('GET /products', {
      per_page: PER_PAGE,
    })) {
      for (const row of (data as unknown as Envelope).entries) visit(row)
    }
  },
}

export const peers: Record<string, Reader> = {
  ...streamingPeers,
  async 'React Query'(baseUrl, visit) {
    const observer = new InfiniteQueryObserver(new QueryClient(), {
      queryKey: ['products'],
      queryFn: ({ pageParam }) => fetchPage(baseUrl, pageParam),
      initialPageParam: 1,
      getNextPageParam: nextPage,
    })
    let result = await observer.fetchNextPage()
    while (result.hasNextPage && !result.isError) result = await observer.fetchNextPage()
    for (const page of result.data?.pages ?? []) for (const row of page.entries) visit(row)
  },
}

export function toArray(options?: WalkOptions): Reader {
  return async (baseUrl, visit) => {
    for (const row of await productsAt(baseUrl).toArray(options)) visit(row)
  }
}

export function forAwait(options?: WalkOptions): Reader {
  return async (baseUrl, visit) => {
    for await (const row of productsAt(baseUrl).entries(options)) visit(row)
  }
}

export const byPages: Reader = async (baseUrl, visit) => {
  for await (const page of productsAt(baseUrl).pages()) for (const row of page.entries) visit(row)
}

/** Times one read of a fresh, quiet collection, which must give every row once and in order. */
export async function readAll(
  origin: string,
  spec: ApiSpec,
  read: Reader,
): Promise<{ time: number } & ApiState> {
  const api = await openApi(origin, spec)
  let last = 0
  const time = await timed(() => read(api.baseUrl, (row) => mustEqual('Row', row.id, ++last)))
  mustEqual('Rows read', last, spec.rows)
  return { time, ...(await api.state()) }
}

function productsAt(baseUrl: string): Collection<Product> {
  const api = createClient({ adapter: httpAdapter({ baseUrl }), perPage: PER_PAGE })
  return api.collection<Product>('/products')
}
