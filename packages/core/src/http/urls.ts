import { failAt } from '../errors/errors.ts'
import type { PlainParams } from '../query/types.ts'
import type { HttpAdapterOptions, Transport } from './types.ts'

// Stands in for the page on a server, so that a relative baseUrl resolves hrefs as in the browser.
const NO_PAGE = 'http://invalid'
const ROOT_RELATIVE = /^\/(?![/\\])/
// One with no credentials, query or fragment.
const BARE_HTTP_URL = /^https?:\/\/[^/@]+\/[^?#]*$/
// A path that the URL parser would leave as it is.
const PLAIN_PATH = /^(\/[\w-]+)+\/?$/

/** Where hrefs point, and which of them may be asked for. */
export function createUrls(options: HttpAdapterOptions): Pick<Transport, 'resolve' | 'url'> {
  const { baseUrl, origins = [], rewriteHref } = options
  const { origin, pathname } = parseBase(baseUrl)
  const root = pathname.replace(/\/$/, '')
  const prefix = origin + root
  const allowed = [origin, ...origins].map((each) => `${parseUrl(each)?.origin}/`)
  const parse = (href: string) => parseUrl(href, `${prefix}/`)

  /** A path is taken to lie under the API's root, unless it already starts with that. */
  function expand(given: string): string {
    const href = rewriteHref?.(given) ?? given
    if (!ROOT_RELATIVE.test(href)) return href
    return isUnder(href, root) ? origin + href : prefix + href
  }

  /** The shortest form that expands to the same URL again. */
  function shorten(full: string): string {
    if (!isUnder(full, prefix)) return full
    const belowRoot = full.slice(prefix.length)
    if (ROOT_RELATIVE.test(belowRoot) && !isUnder(belowRoot, root)) return belowRoot
    const withRoot = root + belowRoot
    return ROOT_RELATIVE.test(withRoot) ? withRoot : full
  }

  function isCanonical(href: string): boolean {
    if (rewriteHref || !PLAIN_PATH.test(href)) return false
    return root === '' || !isUnder(href, root)
  }

  return {
    resolve(href) {
      // This runs for every row, and most hrefs are canonical as they come.
      if (isCanonical(href)) return href
      const expanded = expand(href)
      return shorten(parse(expanded)?.href ?? expanded)
    },

    url(href) {
      const url = parse(expand(href))
      if (url?.origin === NO_PAGE) rejectBase()
      // By prefix and not by `origin`, which lets `blob:` URLs and `user:password@` through.
      if (url && allowed.some((each) => url.href.startsWith(each))) return url
      const withoutCredentials = href.replace(/[^/]*@/, '')
      return failAt(withoutCredentials, 'foreign_origin', 'is outside baseUrl and origins.')
    },
  }
}

/** The href of a link in an answer from `from`, on baseUrl again if a proxy got its host wrong. */
export function ownLink(transport: Transport, link: string, from: string | URL): string {
  const href = ROOT_RELATIVE.test(link) ? link : (parseUrl(link, from)?.href ?? link)
  try {
    return transport.url(href).href
  } catch {
    return href.replace(/^https?:\/\/[^/]*\/+/, '/')
  }
}

/** The row's href with an action's name added to its path, which keeps a final slash. */
export function actionHref(href: string, name: string): string {
  const segments = name.split('/').map(encodeURIComponent).join('/')
  return href.replace(/\/?(?=[?#]|$)/, (slash) => `/${segments}${slash}`)
}

/** Sets parameters and leaves the rest of the query spelled as the server spelled it. */
export function withParams(url: URL, params: PlainParams = {}): string {
  const added = new URLSearchParams()
  for (const [name, values] of Object.entries(params)) {
    for (const value of [values].flat()) if (value != null) added.append(name, value as string)
  }
  const kept = url.search
    .slice(1)
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair)].some(([name]) => !added.has(name)))
  // Some servers, OData's among them, do not read a plus as a space.
  const text = `${added}`.replaceAll('+', '%20')
  if (text) url.search = [...kept, text].join('&')
  return url.href
}

export function parseUrl(href: string, base?: string | URL): URL | undefined {
  try {
    return new URL(href, base)
  } catch {
    return undefined
  }
}

function parseBase(baseUrl: string): URL {
  if (baseUrl == null) rejectBase()
  const base = parseUrl(baseUrl || '/', globalThis.location?.href) ?? parseUrl(baseUrl, NO_PAGE)
  if (!base || !BARE_HTTP_URL.test(base.href)) rejectBase()
  return base
}

function isUnder(href: string, prefix: string): boolean {
  return href.startsWith(prefix) && '/?#'.includes(href[prefix.length] ?? '')
}

// The value is not quoted: it may hold a credential.
function rejectBase(): never {
  failAt(
    'baseUrl',
    'config',
    'must be an http(s) URL with no query or credentials, and absolute outside a browser.',
  )
}
