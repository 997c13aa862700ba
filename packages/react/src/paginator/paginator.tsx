'use client'

import type { ReactElement } from 'react'
import { PaginatorContext } from './context.ts'
import { PaginatorPages } from './pages.tsx'
import { PaginatorNext, PaginatorPrevious } from './steps.tsx'
import type { PaginatorProps } from './types.ts'
import { usePaginator } from './use-paginator.ts'

/**
 * Previous, page numbers and Next in a labelled `nav`. Give it parts as children for another layout.
 *
 * @example
 * <Paginator collection={products} onPageChange={setPage} />
 */
export function Paginator(props: PaginatorProps): ReactElement {
  const {
    collection,
    onPageChange,
    getHref,
    linkComponent,
    page,
    totalPages,
    hasNextPage,
    siblings,
    labels,
    locale = 'en',
    children,
    ...rest
  } = props
  const state = usePaginator(props)
  const format = (value: number) => value.toLocaleString(locale)
  const current = format(state.page)
  const total = state.totalPages === null ? null : format(state.totalPages)

  return (
    <PaginatorContext.Provider value={{ ...state, format, props }}>
      <nav data-paginator="nav" aria-label={labels?.nav ?? 'Pagination'} {...rest}>
        {children ?? (
          <>
            <PaginatorPrevious />
            <PaginatorPages />
            <PaginatorNext />
          </>
        )}
        <span role="status" style={{ position: 'absolute', scale: 0 }}>
          {labels?.status?.(current, total) ?? defaultStatus(current, total)}
        </span>
      </nav>
    </PaginatorContext.Provider>
  )
}

function defaultStatus(page: string, totalPages: string | null): string {
  return totalPages === null ? `Page ${page}` : `Page ${page} of ${totalPages}`
}
