import { checkWhole, rejectArgument } from '../errors/errors.ts'
import { mapSorted } from './map-sorted.ts'
import { bothOf, toPlain, toWhere } from './normalize.ts'
import { toSearch } from './search.ts'
import type { PlainParams, Query } from './types.ts'

/** All that a collection asks for besides the page. Equal requests are equal JSON. */
export interface CollectionRequest {
  href: string
  query?: Query
  /** The API's own parameters. */
  params?: PlainParams
  /** How many rows are left out at the start. */
  skip?: number
}

export interface Refinement {
  where?: unknown
  orderBy?: readonly string[] | undefined
  fields?: readonly string[] | undefined
  include?: readonly string[] | undefined
  search?: { text: unknown; fields: unknown } | undefined
  params?: object | undefined
  skip?: number | undefined
}

/** Filters, includes, parameters and skips add up. A new order, search or set of fields replaces the old. */
export function refine(
  { href, query = {}, params, skip = 0 }: CollectionRequest,
  change: Refinement,
): CollectionRequest {
  checkWhole('skip', change.skip, 0)
  const { where = {}, orderBy = query.orderBy, fields = query.fields, include = [] } = change
  const search = change.search ? toSearch(change.search.text, change.search.fields) : query.search
  const totalSkip = skip + (change.skip ?? 0)
  return mapSorted({
    href,
    query: mapSorted({
      where: bothOf(query.where, toWhere(where)),
      orderBy: toNames(orderBy),
      fields: toNames(fields)?.sort(),
      include: toNames([...(query.include ?? []), ...include])?.sort(),
      search,
    }),
    // `null` takes a parameter out.
    params: mapSorted(
      { ...params, ...change.params },
      (value, key) => toPlain(value, key) ?? undefined,
    ),
    skip: totalSkip > 0 ? totalSkip : undefined,
  }) as never
}

/** The parts of a request that say what each row looks like, and not which rows come. */
export function shapeOf({ href, query = {}, params }: CollectionRequest): CollectionRequest {
  const { fields, include } = query
  return mapSorted({ href, query: mapSorted({ fields, include }), params }) as never
}

function toNames(names: readonly string[] = []): string[] | undefined {
  for (const name of names) {
    // A comma would split the name in a URL.
    if (typeof name !== 'string' || /^-?$|,/.test(name)) rejectArgument('A field', 'a name', name)
  }
  return names.length ? [...new Set(names)] : undefined
}
