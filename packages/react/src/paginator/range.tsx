'use client'

import { pageOffset } from '@api-bee/core'
import type { HTMLAttributes, ReactElement } from 'react'
import { usePaginatorContext } from './context.ts'

/** The props of `<PaginatorRange>`. Both numbers are for a paginator with no `collection`. */
export interface PaginatorRangeProps extends Omit<HTMLAttributes<HTMLElement>, 'children'> {
  /** How many rows a page has, for a paginator with no `collection`. */
  perPage?: number | undefined
  /** How many rows there are in all, if no `collection` says. */
  totalEntries?: number | null | undefined
}

/** Says which rows are on the screen: "21–40 of 253". */
export function PaginatorRange({
  perPage = 0,
  totalEntries,
  ...rest
}: PaginatorRangeProps): ReactElement {
  const { page, format, props } = usePaginatorContext()
  const { collection, labels } = props
  const total = collection?.totalEntries ?? totalEntries ?? null
  const { offset, length } = collection
    ? { offset: collection.offset, length: collection.entries.length }
    : rowsOfPage(page, perPage, total)

  let text = ''
  if (length > 0 && offset !== null) {
    const range = labels?.range ?? defaultRange
    const totalText = total === null ? null : format(total)
    text = range(format(offset + 1), format(offset + length), totalText, total)
  } else if (total === 0) {
    text = labels?.empty ?? 'No results'
  }
  return (
    <span data-paginator="range" {...rest}>
      {text}
    </span>
  )
}

function rowsOfPage(page: number, perPage: number, total: number | null) {
  const offset = pageOffset(page, perPage)
  return { offset, length: total === null ? perPage : Math.min(perPage, total - offset) }
}

function defaultRange(from: string, to: string, total: string | null): string {
  const range = from === to ? from : `${from}–${to}`
  return total === null ? range : `${range} of ${total}`
}
