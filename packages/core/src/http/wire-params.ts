import type { ReadRequest } from '../adapter/types.ts'
import type { PlainParams } from '../query/types.ts'

/** The query string of a read in the wire format. */
export function wireParams(request: ReadRequest): PlainParams {
  const { where = {}, orderBy, fields, include, search } = request.query ?? {}
  const params: Record<string, unknown> = { __proto__: null, ...request.params }
  const rest: Record<string, unknown> = { __proto__: null }
  const control = {
    page: request.page,
    offset: request.offset,
    cursor: request.cursor,
    per_page: request.perPage,
    sort: orderBy?.join(),
    fields: fields && [...new Set([...fields, 'href', 'id'])].join(),
    include: include?.join(),
    $search: search?.text,
    $search_fields: search?.fields && weightsOf(search.fields),
    filter: null,
  }
  for (const [name, value] of Object.entries(control)) if (value != null) params[name] = value

  for (const [field, condition] of Object.entries(where)) {
    if (/^\$|[[\]]/.test(field)) rest[field] = condition
    else {
      for (const [operator, value] of Object.entries(condition as object)) {
        const bare = operator === '$eq' && !Object.hasOwn(control, field)
        if (isFlat([value].flat())) params[bare ? field : `${field}[${operator.slice(1)}]`] = value
        else rest[field] = { ...(rest[field] as object), [operator]: value }
      }
    }
  }
  if (Object.keys(rest).length) params.filter = JSON.stringify(rest)
  return params as PlainParams
}

function weightsOf(fields: Record<string, number>): string {
  return Object.entries(fields)
    .map(([field, weight]) => `${field}:${weight}`)
    .join()
}

/** `null`, objects and the empty list have no spelling as plain parameters. */
function isFlat(items: unknown[]): boolean {
  return !!items.length && !items.some((item) => typeof item === 'object')
}
