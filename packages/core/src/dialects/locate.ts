import type { HttpResponse } from '../http/types.ts'
import type { Row } from '../identity/row.ts'

/**
 * Where a value is in an answer: a key or dotted path in the body (`''` is the body itself), a
 * header, a function, or a list of these, of which the first that is there counts.
 */
export type Locator =
  string | { header: string } | ((answer: HttpResponse) => unknown) | readonly Locator[]

/** The first value found that `fits`. */
export function locate(
  answer: HttpResponse,
  where: Locator | undefined,
  fits: (value: unknown) => boolean = (value) => value !== undefined,
): unknown {
  if (where === undefined) return undefined
  let value: unknown
  if (typeof where === 'string') value = at(answer.body, where)
  else if (typeof where === 'function') value = where(answer)
  else if ('header' in where) value = answer.headers.get(where.header) ?? undefined
  else return where.map((each) => locate(answer, each, fits)).find((found) => found !== undefined)
  return fits(value) ? value : undefined
}

/** A count, sent as a number, as text, or as a search engine's `{ value }`. */
export function locateCount(answer: HttpResponse, where: Locator | undefined): number | undefined {
  return toCount(locate(answer, where, (value) => toCount(value) !== undefined))
}

export function toCount(value: unknown): number | undefined {
  // With `relation: 'gte'` the engine stopped counting, so the total is not known.
  if (isRow(value)) return value.relation === 'gte' ? undefined : toCount(value.value)
  const isNumber = typeof value === 'number' || typeof value === 'string'
  return isNumber && /^\d+$/.test(`${value}`) ? Number(value) : undefined
}

/** Reads a dotted path. A key that has dots of its own, such as `@odata.count`, comes first. */
export function at(value: unknown, path: string): unknown {
  if (!path) return value
  if (!value || typeof value !== 'object') return undefined
  if (Object.hasOwn(value, path)) return (value as Row)[path]
  const dot = path.indexOf('.')
  return dot > 0 ? at(at(value, path.slice(0, dot)), path.slice(dot + 1)) : undefined
}

export function isRow(value: unknown): value is Row {
  return !!value && typeof value === 'object' && !Array.isArray(value)
}

/** The target of a link that is text or an object with an `href`, or of the first in a list. */
export function linkTarget(links: unknown): string | undefined {
  const [link] = [links].flat()
  const href = isRow(link) ? link.href : link
  if (typeof href !== 'string' || !href) return undefined
  return isRow(link) && link.templated ? href.replace(/\{[^}]*\}/g, '') : href
}

/** The one array among an object's values, if it has exactly one. */
export function onlyArray(value: unknown): unknown[] | undefined {
  const arrays = isRow(value) ? Object.values(value).filter(Array.isArray) : []
  return arrays.length === 1 ? arrays[0] : undefined
}
