'use client'

import type { ReactElement } from 'react'
import { usePaginatorContext } from './context.ts'
import { Control } from './control.tsx'
import type { PaginatorControlProps } from './types.ts'

/** Leads to the page before, or from past the end to the last page. */
export function PaginatorPrevious(rest: PaginatorControlProps): ReactElement {
  const { page, totalPages, hasPreviousPage, props } = usePaginatorContext()
  const previousPage = Math.min(page - 1, totalPages ?? page)
  return (
    <Control data-paginator="previous" to={hasPreviousPage ? previousPage : null} {...rest}>
      {rest.children ?? props.labels?.previous ?? 'Previous'}
    </Control>
  )
}

/** Leads to the page after. */
export function PaginatorNext(rest: PaginatorControlProps): ReactElement {
  const { page, hasNextPage, props } = usePaginatorContext()
  return (
    <Control data-paginator="next" to={hasNextPage ? page + 1 : null} {...rest}>
      {rest.children ?? props.labels?.next ?? 'Next'}
    </Control>
  )
}

/** Leads to page 1. */
export function PaginatorFirst(rest: PaginatorControlProps): ReactElement {
  const { hasPreviousPage, props } = usePaginatorContext()
  return (
    <Control data-paginator="first" to={hasPreviousPage ? 1 : null} {...rest}>
      {rest.children ?? props.labels?.first ?? 'First'}
    </Control>
  )
}

/** Leads to the last page. Disabled while the total is unknown. */
export function PaginatorLast(rest: PaginatorControlProps): ReactElement {
  const { page, totalPages, props } = usePaginatorContext()
  return (
    <Control data-paginator="last" to={totalPages === page ? null : totalPages} {...rest}>
      {rest.children ?? props.labels?.last ?? 'Last'}
    </Control>
  )
}
