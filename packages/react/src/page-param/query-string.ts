export type Pair = [name: string, value: string]

/**
 * Puts `pairs` where the parameters that `isOurs` picks were. It edits the query as text, because
 * URLSearchParams would respell the other parameters.
 */
export function replaceParams(
  search: string,
  isOurs: (name: string) => boolean,
  pairs: Pair[],
): string {
  const query = search.replace(/^\?/, '')
  const parts = query === '' ? [] : query.split('&')
  const isReplaced = (part: string) => [...new URLSearchParams(`?${part}`).keys()].some(isOurs)
  const place = parts.findIndex(isReplaced)
  const kept = parts.filter((part) => !isReplaced(part))
  kept.splice(place < 0 ? kept.length : place, 0, ...pairs.map(spell))
  return kept.length > 0 ? `?${kept.join('&')}` : ''
}

/** Whether two query strings differ only in how they are encoded. */
export function isSameQuery(first: string, second: string): boolean {
  return String(new URLSearchParams(first)) === String(new URLSearchParams(second))
}

/** An operator's brackets and a list's commas stay readable: `total[gte]=10&sort=-total,title`. */
function spell(pair: Pair): string {
  return String(new URLSearchParams([pair]))
    .replace(/%5B(\w{2,})%5D=/, '[$1]=')
    .replaceAll('%2C', ',')
}
