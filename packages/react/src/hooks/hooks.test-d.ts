import {
  type ApiBeeError,
  type Client,
  type Entry,
  type Envelope,
  isApiBeeError,
  type Page,
} from '@api-bee/core'
import {
  collectionOptions,
  type PaginatorCollection,
  resourceOptions,
  type UseCollectionOptions,
  type UseCollectionResult,
  useCollection,
  useCreate,
  useRemove,
  useResource,
  useResources,
  useSuspenseCollection,
  useSuspenseResource,
  useUpdate,
} from '@api-bee/react'
import { type QueryClient, useQuery } from '@tanstack/react-query'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Summary {
  title: string
  price: number
}
interface Product extends Summary {
  description: string
}

declare module '@api-bee/core' {
  interface Register {
    '/registered': { summary: Summary; full: Product }
    '/makers': { full: { name: string } }
  }
}

declare const api: Client
declare const queryClient: QueryClient
declare const envelope: Envelope<Summary>
declare const fromUrl: string | null
const schema = z.object({ year: z.string().transform(Number) })

export function useListTypes() {
  const products = useCollection<Product>('/products', fromUrl)
  expectTypeOf(products.entries).toEqualTypeOf<Entry<Product>[]>()
  expectTypeOf(products.totalPages).toEqualTypeOf<number | null>()
  expectTypeOf(products.error).toEqualTypeOf<ApiBeeError | null>()
  if (products.error && !isApiBeeError(products.error, 'not_found')) {
    expectTypeOf(products.error.message).toBeString()
  }
  expectTypeOf(products).toExtend<PaginatorCollection>()

  expectTypeOf(useCollection('/things').entries[0]?.title).toBeUnknown()
  expectTypeOf(useCollection(envelope).entries).toEqualTypeOf<Entry<Summary>[]>()
  const handle = api.collection<Product>('/products')
  expectTypeOf(useCollection(handle).entries[0]?.price).toEqualTypeOf<number | undefined>()
  expectTypeOf(useCollection(handle.fields('title')).entries[0]).not.toHaveProperty('price')
  expectTypeOf(useCollection('/things', { schema }).entries).toEqualTypeOf<
    Entry<{ year: number }>[]
  >()
  expectTypeOf(useSuspenseCollection<Product>('/products').data).toExtend<Page<Product>>()

  useCollection<Product>(fromUrl, { where: { price: { $lt: 5 } }, orderBy: ['-price', 'title'] })
  // @ts-expect-error: no such field
  useCollection<Product>('/products', { where: { prize: 5 } })
  // @ts-expect-error: no such field
  useCollection<Product>('/products', { orderBy: '-prize' })
  // @ts-expect-error: no such field
  useCollection<Product>('/products', { fields: ['prize'] })
  // @ts-expect-error: the hook sets the key itself
  useCollection('/products', { queryOptions: { queryKey: ['mine'] } })
  // @ts-expect-error: it cannot wait for a source
  useSuspenseCollection(null)
}

export function useRowTypes() {
  const product = useResource<Product>('/products/1')
  expectTypeOf(product.error).toEqualTypeOf<ApiBeeError | null>()
  if (product.isPartial) expectTypeOf(product.data.description).toEqualTypeOf<string | undefined>()
  else if (product.data) expectTypeOf(product.data.description).toEqualTypeOf<string>()

  // With a type argument, TypeScript cannot tell which fields were required.
  const typed = useResource<Product>('/products/1', { require: ['title'] })
  if (!typed.isPartial && typed.data) {
    expectTypeOf(typed.data.description).toEqualTypeOf<string | undefined>()
  }
  // @ts-expect-error: no such field
  useResource<Product>('/products/1', { require: ['titel'] })

  const checked = useResource('/things/1', { schema })
  if (!checked.isPartial && checked.data) expectTypeOf(checked.data.year).toEqualTypeOf<number>()
  expectTypeOf(useSuspenseResource<Product>('/products/1').data).toEqualTypeOf<Entry<Product>>()
}

export function useRegisteredTypes() {
  expectTypeOf(useCollection('/makers').entries[0]?.name).toEqualTypeOf<string | undefined>()
  const [entry] = useCollection('/registered', 2).entries
  expectTypeOf(entry?.price).toEqualTypeOf<number | undefined>()
  // @ts-expect-error: a summary has no description
  entry?.description
  useCollection('/registered', { where: { description: { $contains: 'oak' } } })
  // @ts-expect-error: no such field
  useCollection('/registered', { orderBy: 'prize' })

  const full = useResource(entry)
  if (!full.isPartial && full.data) expectTypeOf(full.data.description).toEqualTypeOf<string>()
  const some = useResource(entry, { require: ['description'] })
  if (!some.isPartial && some.data) {
    expectTypeOf(some.data.description).toEqualTypeOf<string>()
    expectTypeOf(some.data.price).toEqualTypeOf<number | undefined>()
  }
  expectTypeOf(useCreate('/registered').data).toEqualTypeOf<Entry<Product> | undefined>()
}

export function useWriteTypes() {
  const create = useCreate<Product>('/products', {
    at: 'end',
    onSuccess: (row) => expectTypeOf(row).toEqualTypeOf<Entry<Product>>(),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<ApiBeeError>(),
  })
  create.mutate({ title: 'Lamp' })
  // @ts-expect-error: a price is a number
  create.mutate({ price: 'free' })

  const update = useUpdate<Product>({ optimistic: false })
  update.mutate({ href: '/products/1', patch: { price: 1 } })
  // @ts-expect-error: no such field
  update.mutate({ href: '/products/1', patch: { prize: 1 } })

  useRemove({
    onMutate: () => 7,
    onError: (_error, href, context) => {
      expectTypeOf(href).toEqualTypeOf<string>()
      expectTypeOf(context).toEqualTypeOf<number | undefined>()
    },
  })
}

export function useOptionsTypes() {
  const page = collectionOptions<Product>(api, '/products', 2)
  expectTypeOf(queryClient.getQueryData(page.queryKey)).toEqualTypeOf<Page<Product> | undefined>()
  expectTypeOf(useQuery(page).data).toEqualTypeOf<Page<Product> | undefined>()
  const row = resourceOptions(api, '/registered/1')
  expectTypeOf(queryClient.ensureQueryData(row)).resolves.toEqualTypeOf<Entry<Product>>()
}

export function useGenericList<T>(
  href: string,
  options: UseCollectionOptions<T>,
): UseCollectionResult<T> {
  return useCollection<T>(href, { perPage: 20, ...options })
}

export function useGenericRow<T>(href: string): Entry<T> {
  return useSuspenseResource<T>(href).data
}

export function useMetaAndRelatedRows() {
  const products = useCollection<Summary, '/things', { colors: string[] }>('/things')
  expectTypeOf(products.meta?.colors).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(products.data?.meta?.colors).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(products).toExtend<PaginatorCollection>()
  const { byId } = useResources<Summary>('/things', [1, null, 'a'])
  expectTypeOf(byId.get(1)).toEqualTypeOf<Entry<Summary> | undefined>()
  // @ts-expect-error: the rows have no such field
  useResources<Summary>('/things', [1], { fields: ['colour'] })
}
