'use client'

import type { MouseEvent, ReactElement } from 'react'
import { usePaginatorContext } from './context.ts'
import type { PaginatorControlProps } from './types.ts'
import { handlerOf } from './use-paginator.ts'

/**
 * A button or link to page `to`, disabled if there is none. It stays the same focusable element
 * when disabled, since `disabled` or a missing `href` would drop the keyboard's focus.
 */
export function Control({
  to,
  ...rest
}: PaginatorControlProps & { to: number | null }): ReactElement {
  const { page, setPage, props } = usePaginatorContext()
  const { getHref, linkComponent: Link = 'a' } = props
  const isDisabled = to === null
  const target = to ?? page

  function navigatesByItself(event: MouseEvent): boolean {
    if (!getHref || isDisabled) return false
    if (opensElsewhere(event)) return true
    if (target === page) return false
    const isRoutersLink = Link !== 'a'
    return isRoutersLink || !handlerOf(props)
  }

  const shared = {
    'aria-disabled': isDisabled ? true : undefined,
    ...rest,
    onClick(event: MouseEvent) {
      if (navigatesByItself(event)) return
      event.preventDefault()
      setPage(target)
    },
  }
  if (getHref) return <Link href={getHref(target)} {...shared} />
  return <button type="button" {...shared} />
}

/** A modified click on a link is the browser's: it opens a tab or a window. */
function opensElsewhere(event: MouseEvent): boolean {
  return event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
}
