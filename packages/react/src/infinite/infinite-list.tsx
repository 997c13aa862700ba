'use client'

import { type Entry, identityOf, type Row } from '@api-bee/core'
import { memo, type ReactElement, useMemo } from 'react'
import { rowKey } from '../cache/row-key.ts'
import { LoadMore } from './load-more.tsx'
import { takesRowAlone } from './takes-row-alone.ts'
import type {
  InfiniteListProps,
  InfiniteListView,
  UseInfiniteCollectionOptions,
  UseInfiniteCollectionResult,
} from './types.ts'
import { useInfiniteCollection } from './use-infinite-collection.ts'

type List = UseInfiniteCollectionResult<Row, unknown>

/**
 * A list that loads its next page as its end comes into view, in the window or a scrolling box.
 *
 * @example
 * <InfiniteList<Product> source="/products">{(product) => product.title}</InfiniteList>
 */
export function InfiniteList<T = Row, Href extends string = string>(
  props: InfiniteListProps<T, Href>,
): ReactElement
export function InfiniteList(
  props: InfiniteListView & UseInfiniteCollectionOptions & { source?: unknown; collection?: List },
): ReactElement {
  const { source, collection, ...rest } = props
  const { perPage, where, search, orderBy, fields, include, params, ...others } = rest
  const { initialPage, keepPrevious, maxPages, drift, schema, enabled, queryOptions, ...view } =
    others
  const own = useInfiniteCollection(collection ? null : (source as string), rest)
  return <View {...view} list={collection ?? own} />
}

function View({
  list,
  children: render,
  loading,
  empty,
  error,
  end,
  labels,
  margin,
  manual,
  reverse,
  ...rest
}: InfiniteListView & { list: List }): ReactElement {
  const { entries, offset } = list
  const rows = useMemo(() => {
    const readsIndex = !takesRowAlone(render)
    const items = entries.map((row, position) => {
      const index = offset + position
      const key = identityOf(row) === undefined ? index : rowKey(row)
      return <Item key={key} row={row} index={index} render={render} readsIndex={readsIndex} />
    })
    return reverse ? items.reverse() : items
  }, [entries, offset, render, reverse])

  const options = { collection: list, loading, empty, error, end, labels, margin, manual, reverse }
  const isNamed = rest['aria-label'] ?? rest['aria-labelledby']
  return (
    <div
      data-infinite-list="root"
      data-reverse={reverse ? '' : undefined}
      data-placeholder={list.isPlaceholderData ? '' : undefined}
      role={isNamed ? 'region' : undefined}
      {...rest}
    >
      <LoadMore {...options} edge={reverse ? 'end' : 'start'} />
      <ul data-infinite-list="rows" aria-busy={list.isPlaceholderData || undefined}>
        {rows}
      </ul>
      <LoadMore {...options} edge={reverse ? 'start' : 'end'} />
    </div>
  )
}

interface ItemProps {
  row: Entry
  index: number
  render: InfiniteListView['children']
  readsIndex: boolean
}

const Item = /* @__PURE__ */ memo(function Item({ row, index, render }: ItemProps) {
  return <li data-infinite-list="row">{render(row, index)}</li>
}, looksTheSame)

/** A row that comes or goes changes the index of all after it, which few row functions take. */
function looksTheSame(before: ItemProps, after: ItemProps): boolean {
  if (before.row !== after.row || before.render !== after.render) return false
  return !after.readsIndex || before.index === after.index
}
