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
  // Next.js starts to listen in an effect that runs after those of the page it hydrates.
  if (nextJs() === 'starting') queueMicrotask(repeatForNextJs)
  dispatchEvent(new Event(CHANGE))
}

/** Next.js ignores a call whose state has its mark, `__NA`. It follows others, and marks them. */
function stateToCarry(): unknown {
  return nextJs() === 'listening' ? { ...history.state, __NA: undefined } : history.state
}

function repeatForNextJs(): void {
  history.replaceState(stateToCarry(), '', location.href)
}

/** Next.js listens by wrapping the methods of `history`. */
function nextJs(): 'absent' | 'starting' | 'listening' {
  if (!history.state?.__NA) return 'absent'
  return Object.hasOwn(history, 'pushState') ? 'listening' : 'starting'
}
