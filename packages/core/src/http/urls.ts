import { failAt } from '../errors/errors.ts'
import type { PlainParams } from '../query/types.ts'
import type { HttpAdapterOptions, Transport } from './types.ts'

// Stands in for the page on a server, so that a relative baseUrl resolves hrefs as in the browser.
const NO_PAGE = 'http://invalid'
const ROOT_RELATIVE = /^\/(?![/\\])/
// A path that the URL parser would leave as it is.
const PLAIN_PATH = /^(\/[\w-]+)+\/?$/

/** Where hrefs point, and which of them may be asked for. */
export function createUrls(options: HttpAdapterOptions): Pick<Transport, 'resolve' | 'url'> {
  const { baseUrl, origins = [], rewriteHref } = options
  const base = parseUrl(baseUrl || '/', globalThis.location?.href) ?? parseUrl(baseUrl, NO_PAGE)
  if (baseUrl == null || !/^https?:\/\/[^/@]+\/[^?#]*$/.test(`${base}`)) rejectBase()
  const { origin, pathname } = base as URL
  const root = pathname.replace(/\/$/, '')
  const prefix = origin + root
  const allowed = [origin, ...origins].map((each) => `${parseUrl(each)?.origin}/`)

  const expand = (given: string) => {
    const href = rewriteHref?.(given) ?? given
    return ROOT_RELATIVE.test(href) ? (isUnder(href, root) ? origin : prefix) + href : href
  }
  const parse = (href: string) => parseUrl(href, `${prefix}/`)

  return {
    resolve(href) {
      // This runs for every row, and most hrefs are canonical as they come.
      if (!rewriteHref && PLAIN_PATH.test(href) && !(root && isUnder(href, root))) return href
      const full = parse(expand(href))?.href ?? expand(href)
      // The shortest form that expands to the same URL again.
      const rest = full.slice(prefix.length)
      const short = ROOT_RELATIVE.test(rest) && !isUnder(rest, root) ? rest : root + rest
      return isUnder(full, prefix) && ROOT_RELATIVE.test(short) ? short : full
    },

    url(href) {
      const url = parse(expand(href))
      if (url?.origin === NO_PAGE) rejectBase()
      // By prefix and not by `origin`, which lets `blob:` URLs and `user:password@` through.
      return allowed.some((each) => url?.href.startsWith(each))
        ? (url as URL)
        : failAt(href.replace(/[^/]*@/, ''), 'foreign_origin', 'is outside baseUrl and origins.')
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
  } catch {}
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
