'use client'

import { ApiBeeError } from '@api-bee/core'
import type { HTMLAttributes, ReactElement } from 'react'
import { usePaginatorContext } from './context.ts'
import { handlerOf } from './use-paginator.ts'

/** The props of `<PaginatorPageSize>`. `children` replace its label. */
export interface PaginatorPageSizeProps extends HTMLAttributes<HTMLElement> {
  /** The sizes on offer, to which the one in use is added. Default: 10, 20, 50 and 100. */
  sizes?: readonly number[] | undefined
  /** The size in use. Default: the collection's. */
  perPage?: number | undefined
  /** Called in place of `collection.setPerPage`. */
  onPerPageChange?: ((perPage: number) => void) | undefined
}

/** A menu of page sizes. Choosing one goes to page 1. */
export function PaginatorPageSize({
  sizes = [10, 20, 50, 100],
  perPage,
  onPerPageChange,
  children,
  ...rest
}: PaginatorPageSizeProps): ReactElement {
  const { setPage, format, props } = usePaginatorContext()
  const { collection, onPageChange, labels } = props
  const setPerPage = onPerPageChange ?? collection?.setPerPage
  if (!setPerPage) {
    throw new ApiBeeError(
      'config',
      '<PaginatorPageSize> cannot change the size. Give it onPerPageChange, or give <Paginator> the result of useCollection.',
    )
  }
  const current = perPage ?? collection?.perPage
  const choices = [...new Set(current ? [...sizes, current] : sizes)].sort((a, b) => a - b)
  // The hook's own setter resets the page, but cannot reach one that the app keeps.
  const isLeftToHook = !onPageChange && !onPerPageChange
  const mustResetPage = !isLeftToHook && handlerOf(props) !== undefined

  return (
    <label data-paginator="page-size" {...rest}>
      {children ?? labels?.pageSize ?? 'Per page'}{' '}
      <select
        value={current ?? ''}
        onChange={(event) => {
          if (mustResetPage) setPage(1)
          // Last, because of two changes to a router's parameters only the second holds.
          setPerPage(Number(event.target.value))
        }}
      >
        {!current && <option value="" hidden />}
        {choices.map((size) => (
          <option key={size} value={size}>
            {format(size)}
          </option>
        ))}
      </select>
    </label>
  )
}
