import { withoutQuery } from '../identity/href.ts'

/** The options of `fetch` that differ between a browser and other platforms. */
export function platformOptions(followsRedirects: boolean, distrustsCache: boolean): RequestInit {
  if (!isBrowser()) return { redirect: 'manual' }
  return {
    // A browser hides where a redirect leads, so it has to follow them itself.
    redirect: followsRedirects ? 'follow' : 'manual',
    // Both ask the server. Unlike a `Cache-Control` header, neither needs a preflight.
    cache: distrustsCache ? 'reload' : 'no-cache',
  }
}

/** A date cannot tell two writes in one second apart, nor two users, so a 304 by it may be wrong. */
export function validatesByDate(headers: Headers): boolean {
  return headers.has('last-modified') && !headers.has('etag')
}

/** React Native follows redirects whatever it is told, and only its `url` shows that. */
export function wasRedirected(response: Response, url: string): boolean {
  if (response.redirected !== undefined) return response.redirected
  return Boolean(response.url) && withoutQuery(response.url) !== withoutQuery(url)
}

// React Native may have a `location`, and its `fetch` answers `cache` by changing the URL.
function isBrowser(): boolean {
  return Boolean(globalThis.location) && globalThis.navigator?.product !== 'ReactNative'
}
