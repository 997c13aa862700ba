/** The History API is silent about its own calls, so hooks tell each other with this event. */
const CHANGE = 'api-bee:pagechange'

/** Calls `listener` when the address may have changed. */
export function subscribeToHistory(listener: () => void): () => void {
  // Where there is a Navigation API, it also tells of calls by others, such as a router's links.
  const { navigation } = globalThis as { navigation?: EventTarget }
  // A router may make its call while React commits, when no update can be scheduled.
  const listenLater = () => queueMicrotask(listener)
  addEventListener('popstate', listener)
  addEventListener(CHANGE, listener)
  navigation?.addEventListener('currententrychange', listenLater)
  return () => {
    removeEventListener('popstate', listener)
    removeEventListener(CHANGE, listener)
    navigation?.removeEventListener('currententrychange', listenLater)
  }
}

/** Shows another query string, with the same path, fragment and state. */
export function navigateHistory(search: string, { replace }: { replace: boolean }): void {
  const url = new URL(location.href)
  url.search = search
  history[replace ? 'replaceState' : 'pushState'](stateToCarry(), '', url.href)
  dispatchEvent(new Event(CHANGE))
}

/**
 * Next.js wraps `pushState` and follows each call, unless the state has its own mark, `__NA`. It
 * puts the mark back. Before it has wrapped the method, the mark must stay, or Back would reload.
 */
function stateToCarry(): unknown {
  const isWrappedByNext = history.state?.__NA && Object.hasOwn(history, 'pushState')
  return isWrappedByNext ? { ...history.state, __NA: undefined } : history.state
}
