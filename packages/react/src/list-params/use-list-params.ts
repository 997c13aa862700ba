'use client'

import type { Row } from '@api-bee/core'
import { useMemo } from 'react'
import { toPageNumber } from '../page-param/page-number.ts'
import { withOrder, withWhere } from './changes.ts'
import { filterParamOf, type Layout, layoutOf } from './layout.ts'
import { toListParams } from './read-list-params.ts'
import { keyOf, toPairs, writeState } from './state.ts'
import { tableOptionsOf } from './table-options.ts'
import type { FilterProps, UseListParamsOptions, UseListParamsResult } from './types.ts'
import { type ListStateHandle, useListState } from './use-list-state.ts'

type Setters<T> = Pick<UseListParamsResult<T>, keyof UseListParamsResult & `set${string}`>

/**
 * Keeps a list's filters, search, order, page and size in the URL. Only what is declared gets
 * through from there.
 *
 * @example
 * const list = useListParams<Order>({ filters: { status: 'string' }, sorts: ['total'] })
 * const orders = useCollection<Order>('/orders', list.options)
 */
export function useListParams<T = Row>(
  config: UseListParamsOptions<T> = {},
): UseListParamsResult<T> {
  const layout = useByValue(layoutOf(config))
  const handle = useListState(layout, config)
  const { queryString, state, texts, update, type } = handle
  const setters = useMemo(() => settersOf<T>(layout, { update, type }), [layout, update, type])

  const read = toListParams<T>(state)
  const params = { ...read, where: useByValue(read.where), orderBy: useByValue(read.orderBy) }
  const options = useByValue(
    {
      ...params,
      pageKey: keyOf(state, layout),
      onPageChange: setters.setPage,
      onPerPageChange: setters.setPerPage,
    },
    setters,
  )
  const tableOptions = useByValue(
    tableOptionsOf(state.order, (change) =>
      update((last) => withOrder(last, change(last.order), layout)),
    ),
    setters,
  )

  return {
    ...params,
    ...setters,
    options,
    search: texts.get(layout.names.search) ?? state.search,
    tableOptions,
    filterProps: (field, operator = '$eq') =>
      filterPropsOf(filterParamOf(layout, field, operator).name, layout, handle),
    // An empty href would lead to the page that is showing.
    getHref: (page) => writeState(queryString, { ...state, page }, layout) || '?',
  }
}

function settersOf<T>(
  layout: Layout,
  { update, type }: Pick<ListStateHandle, 'update' | 'type'>,
): Setters<T> {
  return {
    setWhere: (changes) => update((state) => withWhere(state, changes, layout)),
    setOrderBy: (orderBy = []) =>
      update((state) => withOrder(state, [orderBy].flat() as string[], layout)),
    setSearch: (text) => type(layout.names.search, text),
    setPage: (page, change) => update((state) => ({ ...state, page: toPageNumber(page) }), change),
    setPerPage: (perPage) => update((state) => ({ ...state, perPage })),
  }
}

function filterPropsOf(name: string, layout: Layout, handle: ListStateHandle): FilterProps {
  const { state, texts, type, update } = handle
  return {
    value: texts.get(name) ?? new Map(toPairs(state, layout)).get(name) ?? '',
    onChange(change) {
      const isText = typeof change === 'string'
      type(name, isText ? change : change.target.value)
      if (isText || change.target.type === 'select-one') update((typed) => typed)
    },
  }
}

/** The same object while its JSON stays the same, and so does `source` of what JSON leaves out. */
function useByValue<Value>(value: Value, source?: unknown): Value {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the JSON stands for the value
  return useMemo(() => value, [JSON.stringify(value), source])
}
