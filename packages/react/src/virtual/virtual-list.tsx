'use client'

import { type Entry, identityOf, type Row } from '@api-bee/core'
import {
  type CSSProperties,
  forwardRef,
  memo,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import { rowKey } from '../cache/row-key.ts'
import { checkAtLeast } from './numbers.ts'
import type {
  UseVirtualCollectionOptions,
  UseVirtualCollectionResult,
  VirtualListHandle,
  VirtualListLabels,
  VirtualListProps,
  VirtualListView,
} from './types.ts'
import { useScroller } from './use-scroller.ts'
import { useVirtualCollection } from './use-virtual-collection.ts'

const LABELS: Required<VirtualListLabels> = {
  retry: 'Try again',
  failed: 'Could not load the list.',
}

/** How `aria-setsize` says that the length is not known. */
const UNKNOWN_SIZE = -1

// The list cannot work without these, so they do not wait for the optional style sheet.
const BOX: CSSProperties = {
  overflowY: 'auto',
  overflowAnchor: 'none',
  scrollBehavior: 'auto',
  maxHeight: '100vh',
}
const BLOCK: CSSProperties = { display: 'flow-root' }
const LIST: CSSProperties = { margin: 0, padding: 0, listStyle: 'none' }
const STICKY: CSSProperties = { position: 'sticky', bottom: 0 }

type Props = VirtualListView &
  UseVirtualCollectionOptions & { source?: unknown; collection?: UseVirtualCollectionResult }

/**
 * A scrolling box whose scrollbar spans a whole collection. Only the rows in view are rendered.
 *
 * @example
 * <VirtualList<Product> source="/products" style={{ height: 400 }}>{(p) => p.title}</VirtualList>
 */
export const VirtualList = /* @__PURE__ */ forwardRef<VirtualListHandle, Props>(
  function VirtualList(props, ref) {
    const { source, collection, ...rest } = props
    const { perPage, where, search, orderBy, fields, include, params, ...others } = rest
    const { maxPages, schema, enabled, queryOptions, ...view } = others
    const own = useVirtualCollection(collection ? null : (source as string), rest)
    return <View {...view} list={collection ?? own} handle={ref} />
  },
) as <T = Row, Href extends string = string>(props: VirtualListProps<T, Href>) => ReactElement

function View({
  list,
  handle,
  children: render,
  placeholder,
  loading = 'Loading…',
  empty = 'Nothing to show.',
  error: renderError,
  end,
  labels,
  estimateSize = 40,
  overscan = 5,
  initialIndex = list.initialIndex,
  onRangeChange,
  style,
  ...rest
}: Omit<VirtualListView, 'ref'> & {
  list: UseVirtualCollectionResult
  handle: Ref<VirtualListHandle>
}): ReactElement {
  checkAtLeast('estimateSize', estimateSize, 1)
  checkAtLeast('overscan', overscan, 0)
  const { count, error, hasNextPage } = list
  const options = { estimateSize, overscan, initialIndex, onRangeChange, handle }
  const { rows, refs } = useScroller(list, options)
  const text = { ...LABELS, ...labels }
  const setSize = hasNextPage ? (list.totalEntries ?? UNKNOWN_SIZE) : count
  const showsLastRow = !hasNextPage && rows.at(-1)?.index === count - 1
  const isNamed = rest['aria-label'] ?? rest['aria-labelledby']
  const retry = () => {
    // The button is about to go, and would take the keyboard's focus with it.
    if (refs.box.current?.contains(document.activeElement)) refs.box.current.focus()
    void list.retry()
  }

  const keys = new Set<unknown>()
  const items = rows.map(({ index, row }) => {
    // Pages are snapshots, so a row that has moved may be on two of them.
    const id = identityOf(row) === undefined ? undefined : rowKey(row as Entry)
    const key = id && !keys.has(id) ? id : index
    keys.add(key)
    return (
      <li
        key={key}
        data-virtual-list={row === undefined ? 'placeholder' : 'row'}
        aria-posinset={index + 1}
        aria-setsize={setSize}
        aria-busy={(row === undefined && !error) || undefined}
        style={row === undefined ? { ...BLOCK, minHeight: estimateSize } : BLOCK}
      >
        {row === undefined ? (
          placeholder?.(index)
        ) : (
          <Item row={row} index={index} render={render} />
        )}
      </li>
    )
  })

  return (
    <div
      data-virtual-list="root"
      role={isNamed ? 'region' : undefined}
      tabIndex={0}
      {...rest}
      ref={refs.box}
      style={{ ...BOX, ...style }}
    >
      <div ref={refs.sizer} style={BLOCK}>
        {/* biome-ignore lint/a11y/noRedundantRoles: Safari takes a list with no markers for none */}
        <ul ref={refs.list} role="list" data-virtual-list="rows" style={LIST}>
          {items}
        </ul>
        {end != null && showsLastRow && (
          <div ref={refs.footer} data-virtual-list="end" style={BLOCK}>
            {end}
          </div>
        )}
      </div>
      <div role="status" data-virtual-list="status">
        {statusText(list, { loading, empty })}
      </div>
      {error && (
        <div data-virtual-list="error" style={STICKY}>
          <div role="alert">{renderError ? renderError(error, retry) : text.failed}</div>
          {!renderError && (
            <button type="button" onClick={retry}>
              {text.retry}
            </button>
          )}
        </div>
      )}
    </div>
  )
}

/** What stands in for the rows while there are none. */
function statusText(
  list: UseVirtualCollectionResult,
  { loading, empty }: Pick<VirtualListView, 'loading' | 'empty'>,
): ReactNode {
  if (list.count > 0 || list.error) return null
  if (!list.isPending) return empty
  return list.isFetching || list.isPaused ? loading : null
}

interface ItemProps {
  row: Entry
  index: number
  render: VirtualListView['children']
}

const Item = /* @__PURE__ */ memo(function Item({ row, index, render }: ItemProps): ReactNode {
  return render(row, index)
})
