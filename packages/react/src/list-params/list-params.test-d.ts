import type { Client, Filter } from '@api-bee/core'
import { expectTypeOf } from 'vitest'
import {
  collectionOptions,
  type ListParamsConfig,
  readListParams,
  useCollection,
  useInfiniteCollection,
  useListParams,
} from '../index.ts'

interface Order {
  status: 'open' | 'paid'
  total: number
  shop: { name: string }
}

declare const api: Client
declare const config: ListParamsConfig<Order>

export function useTyped(): void {
  const list = useListParams<Order>({ filters: { 'shop.name': 'string' }, orderBy: '-total' })
  useCollection<Order>('/orders', list.options)
  useInfiniteCollection<Order>('/orders', list.options)
  collectionOptions<Order>(api, '/orders', readListParams('', config))
  expectTypeOf(useListParams({ ...config, prefix: 'a.' }).where).toEqualTypeOf<Filter<Order>>()

  // @ts-expect-error No such field.
  useListParams<Order>({ filters: { colour: 'string' } })
  // @ts-expect-error No such field.
  list.setOrderBy('-colour')
  // @ts-expect-error No such status.
  list.setWhere({ status: 'lost' })
}

export function useUntyped(): void {
  const list = useListParams({
    filters: { status: 'string' },
    sorts: ['total'],
    orderBy: '-created',
  })
  list.setWhere({ status: 'open' })
  list.setOrderBy('total')
  useCollection('/orders', list.options)
}
