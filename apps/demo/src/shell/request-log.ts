import { onlineManager } from '@tanstack/react-query'

export interface LoggedRequest {
  id: number
  method: string
  /** The path and query, decoded for reading. */
  path: string
  /** An HTTP status once the server has answered. */
  outcome: 'pending' | 'aborted' | 'dropped' | number
  milliseconds?: number
}

export type RequestLog = ReturnType<typeof watchFetch>

const KEPT = 100

/**
 * Records what the page sends. It wraps `fetch` rather than listening to the mock server, because
 * a service worker is not told when a request is aborted. While the page is offline, nothing
 * leaves it.
 */
export function watchFetch() {
  const listeners = new Set<() => void>()
  let state = { requests: [] as LoggedRequest[], count: 0 }
  let lastId = 0

  function set(requests: LoggedRequest[], count: number) {
    state = { requests, count }
    // A suspending component fetches while it renders, when React takes no updates.
    queueMicrotask(() => {
      for (const listener of listeners) listener()
    })
  }

  const send = window.fetch
  window.fetch = async (input, init) => {
    const request = new Request(input, init)
    const { pathname, search } = new URL(request.url)
    const id = ++lastId
    const start = performance.now()
    const path = readable(pathname + search)
    const logged: LoggedRequest = { id, method: request.method, path, outcome: 'pending' }
    set([logged, ...state.requests].slice(0, KEPT), state.count + 1)

    function finish(outcome: LoggedRequest['outcome']) {
      const finished = { ...logged, outcome, milliseconds: Math.round(performance.now() - start) }
      set(
        state.requests.map((each) => (each === logged ? finished : each)),
        state.count,
      )
    }

    try {
      if (!onlineManager.isOnline()) throw new TypeError('Failed to fetch')
      const response = await send(request)
      finish(response.status)
      return response
    } catch (error) {
      finish(request.signal.aborted ? 'aborted' : 'dropped')
      throw error
    }
  }

  return {
    read: () => state,
    clear: () => set([], 0),
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}

function readable(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
