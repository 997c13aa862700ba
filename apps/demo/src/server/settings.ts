/** How the mock server behaves. Every request reads the settings as they then stand. */
export interface Settings {
  /** Milliseconds before each answer. */
  latency: number
  /** The share of requests that fail, from 0 to 1. */
  failureRate: number
  /** The largest page that the server gives. */
  maxPerPage: number
  /** Whether other people add and remove products between requests. */
  othersEditing: boolean
  /** Whether the page has lost its network. React Query is told, and every request drops. */
  offline: boolean
}

export const usualSettings: Settings = {
  latency: 400,
  failureRate: 0,
  maxPerPage: 100,
  othersEditing: false,
  offline: false,
}
