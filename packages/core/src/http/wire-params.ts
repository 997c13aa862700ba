import type { ReadRequest } from '../adapter/types.ts'
import type { PlainParams, Where } from '../query/types.ts'

/** A filter in the two forms that a query string has for it. */
interface SpelledFilter {
  /** As in `color=red` and `price[gte]=10`. */
  plain: Map<string, unknown>
  /** What has no such spelling, and goes as JSON in `filter`. */
  json: Map<string, unknown>
}

/** `$and`, `$or` and `$not`, and a name whose brackets would read as an operator. */
const NO_PLAIN_NAME = /^\$|[[\]]/

/** The query string of a read in the wire format. */
export function wireParams(request: ReadRequest): PlainParams {
  const control = controlParams(request)
  const reservedNames = [...Object.keys(control), 'filter']
  const { plain, json } = spellFilter(request.query?.where ?? {}, reservedNames)

  // With no prototype, `__proto__` is a name like any other.
  const params: Record<string, unknown> = { __proto__: null, ...request.params }
  for (const [name, value] of Object.entries(control)) if (value != null) params[name] = value
  for (const [name, value] of plain) params[name] = value
  if (json.size > 0) params.filter = JSON.stringify(Object.fromEntries(json))
  return params as PlainParams
}

/** Every parameter that is no part of the filter, whether or not this read gives it a value. */
function controlParams({ page, offset, cursor, perPage, query }: ReadRequest) {
  const { orderBy, fields, include, search } = query ?? {}
  return {
    page,
    offset,
    cursor,
    per_page: perPage,
    sort: orderBy?.join(),
    fields: fields && [...new Set([...fields, 'href', 'id'])].join(),
    include: include?.join(),
    $search: search?.text,
    $search_fields: search?.fields && weightsOf(search.fields),
  }
}

function spellFilter(where: Where, reservedNames: string[]): SpelledFilter {
  const filter: SpelledFilter = { plain: new Map(), json: new Map() }
  for (const [field, condition] of Object.entries(where)) {
    if (NO_PLAIN_NAME.test(field)) {
      filter.json.set(field, condition)
      continue
    }
    const tests = Object.entries(condition as object)
    for (const [operator, value] of tests.filter(hasPlainValue)) {
      filter.plain.set(plainNameOf(field, operator, reservedNames), value)
    }
    const otherTests = tests.filter((test) => !hasPlainValue(test))
    if (otherTests.length > 0) filter.json.set(field, Object.fromEntries(otherTests))
  }
  return filter
}

/** `null`, objects and the empty list have no spelling as plain parameters. */
function hasPlainValue([, value]: [operator: string, value: unknown]): boolean {
  const items = [value].flat()
  return items.length > 0 && items.every((item) => typeof item !== 'object')
}

/** Equality needs no operator, unless the field is named like a parameter: `page[eq]=3`. */
function plainNameOf(field: string, operator: string, reservedNames: string[]): string {
  if (operator === '$eq' && !reservedNames.includes(field)) return field
  return `${field}[${operator.slice(1)}]`
}

function weightsOf(fields: Record<string, number>): string {
  return Object.entries(fields)
    .map(([field, weight]) => `${field}:${weight}`)
    .join()
}
