import { createCollection, createLiveQueryCollection, lte } from '@tanstack/db'
import { queryCollectionOptions } from '@tanstack/query-db-collection'
import type { QueryClient } from '@tanstack/react-query'
import { useSyncExternalStore } from 'react'
import { PER_PAGE, type Product } from '../../server/api.ts'
import type { Editor, InstantServer } from './editors.tsx'
import { ProductRow, type RowProps } from './stage.tsx'

type Products = ReturnType<typeof openProducts>

interface LivePage {
  read(): Product[]
  subscribe(listener: () => void): () => void
}

/** All rows are one query collection, and the page on screen is a live query of it. */
export const tanStackDb: Editor = async ({ queryClient, render }, server, onRender) => {
  const products = openProducts(queryClient, server)
  await products.preload()
  render(<DbList page={await watchFirstPage(products)} onRender={onRender} />)
  function rename(id: number, title: string): Promise<unknown> {
    const transaction = products.update(id, (draft) => {
      draft.title = title
    })
    return transaction.isPersisted.promise
  }
  return Object.assign(rename, { titleOf: (id: number) => products.get(id)?.title ?? '' })
}

function openProducts(queryClient: QueryClient, server: InstantServer) {
  return createCollection(
    queryCollectionOptions({
      queryClient,
      queryKey: ['products'],
      getKey: (row: Product) => row.id,
      async queryFn() {
        const rows: Product[] = []
        await server.eachPage(async (page) => rows.push(...(await server.page(page)).entries))
        return rows
      },
      // The answer goes straight into the collection, which spares a read of every row.
      async onUpdate({ transaction, collection }) {
        for (const { original, changes } of transaction.mutations) {
          await collection.utils.writeUpdate(await server.update(original.id, changes))
        }
        return { refetch: false }
      },
    }),
  )
}

/** What `useLiveQuery` does. That hook's package pins another version of TanStack DB. */
async function watchFirstPage(products: Products): Promise<LivePage> {
  const live = createLiveQueryCollection((query) =>
    query
      .from({ product: products })
      .where(({ product }) => lte(product.id, PER_PAGE))
      .orderBy(({ product }) => product.id),
  )
  let rows: Product[] = await live.toArrayWhenReady()
  return {
    read: () => rows,
    subscribe(listener) {
      const subscription = live.subscribeChanges(() => {
        rows = live.toArray
        listener()
      })
      return () => subscription.unsubscribe()
    },
  }
}

function DbList({ page, onRender }: { page: LivePage } & Pick<RowProps, 'onRender'>) {
  const rows = useSyncExternalStore(page.subscribe, page.read)
  return rows.map((row) => <ProductRow key={row.id} row={row} onRender={onRender} />)
}
