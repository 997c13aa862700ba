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

/** A write that the server turned down, or that never reached it. */
export interface Refusal {
  /** Its method and path. */
  request: string
  reason: string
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
  let state = { requests: [] as LoggedRequest[], count: 0, refusals: [] as Refusal[] }
  let lastId = 0
  let lastIdBeforeReset = 0

  function set(change: Partial<typeof state>) {
    state = { ...state, ...change }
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
    set({ requests: [logged, ...state.requests].slice(0, KEPT), count: state.count + 1 })

    function finish(outcome: LoggedRequest['outcome']) {
      const finished = { ...logged, outcome, milliseconds: Math.round(performance.now() - start) }
      set({ requests: state.requests.map((each) => (each === logged ? finished : each)) })
    }

    function noteRefusal(reason: string) {
      if (request.method === 'GET' || id <= lastIdBeforeReset) return
      set({ refusals: [...state.refusals, { request: `${request.method} ${path}`, reason }] })
    }

    try {
      if (!onlineManager.isOnline()) throw new TypeError('Failed to fetch')
      const response = await send(request)
      finish(response.status)
      if (!response.ok) void reasonOf(response.clone()).then(noteRefusal)
      return response
    } catch (error) {
      finish(request.signal.aborted ? 'aborted' : 'dropped')
      if (!request.signal.aborted) noteRefusal('The connection dropped.')
      throw error
    }
  }

  return {
    read: () => state,
    clear: () => set({ requests: [], count: 0 }),
    hideRefusals: () => set({ refusals: [] }),
    /** Starts a visit, which hears nothing of the requests of the one before. */
    reset() {
      lastIdBeforeReset = lastId
      set({ requests: [], count: 0, refusals: [] })
    },
    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}

/** The status, and what a problem document says of it. */
async function reasonOf(response: Response): Promise<string> {
  const problem = await response.json().catch(() => null)
  const errors = typeof problem?.errors === 'object' ? Object.values(problem.errors ?? {}) : []
  const texts = [
    errors.flat().filter(isText).join(' '),
    problem?.errors,
    problem?.detail,
    problem?.title,
  ]
  return `${response.status}: ${texts.find(isText) ?? response.statusText}`
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

function readable(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}
