import { ApiBeeError } from '@api-bee/core'

/** Where the API lives. */
export interface Base {
  /** With no slash at the end. */
  path: string
  /** Matches the URLs at and below it. */
  pattern: RegExp
  /** The API is at the root of the page's origin, among the page's own files. */
  sharedWithPage: boolean
}

export function parseBase(baseUrl: unknown): Base {
  const page = globalThis.location?.href.startsWith('http') ? location.href : undefined
  const url = typeof baseUrl === 'string' ? parseUrl(baseUrl, page ?? 'http://localhost') : null
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new ApiBeeError(
      'config',
      `createHandlers needs a baseUrl such as '/api', not ${baseUrl}.`,
    )
  }
  // With no page to resolve it against, a relative base stands for that path on any origin.
  const anyOrigin = !page && !parseUrl(baseUrl as string)
  const path = url.pathname.replace(/\/+$/, '')
  const origin = anyOrigin ? 'https?://[^/]+' : literal(url.origin)
  return {
    path,
    pattern: new RegExp(`^${origin}${literal(path)}(?:/|$)`),
    sharedWithPage: path === '' && page !== undefined && url.origin === location.origin,
  }
}

function parseUrl(text: string, base?: string): URL | null {
  return URL.canParse(text, base) ? new URL(text, base) : null
}

function literal(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
}
