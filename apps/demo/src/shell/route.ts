import { type MouseEvent, useSyncExternalStore } from 'react'

/** A parameter of the address. Unlike a path, it needs no help from the host. */
export function useParam(name: 'story' | 'guide'): string | null {
  return useSyncExternalStore(subscribe, () => new URLSearchParams(location.search).get(name))
}

/** The gallery's address for a page of docs/, such as `hooks.md#suspense`. */
export function guideHref(guide: string): string {
  return `?guide=${guide.replace(/\.md(?=#|$)/, '')}`
}

/** Follows a link without loading the page again. */
export function followLink(event: MouseEvent<HTMLAnchorElement>): void {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
  event.preventDefault()
  goTo(event.currentTarget.href)
}

export function goTo(href: string): void {
  if (new URL(href, location.href).href !== location.href) {
    history.pushState(null, '', href)
    dispatchEvent(new PopStateEvent('popstate'))
  }
  scrollTo(0, 0)
  document.querySelector('main')?.focus({ preventScroll: true })
}

function subscribe(listener: () => void): () => void {
  addEventListener('popstate', listener)
  return () => removeEventListener('popstate', listener)
}
