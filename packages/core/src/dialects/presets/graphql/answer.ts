import type { Envelope } from '../../../adapter/types.ts'
import { type ErrorCode, failAt } from '../../../errors/errors.ts'
import type { HttpResponse } from '../../../http/types.ts'
import type { Row } from '../../../identity/row.ts'
import { isRow } from '../../../query/json.ts'
import { at, toCount } from '../../locate.ts'

const NOT_ABOUT_FIELDS = /^(UNAUTHENTICATED|UNAUTHORIZED|FORBIDDEN|RATE_LIMITED|THROTTLED|INTERNAL)/
const PAYLOAD_ERRORS = ['userErrors', 'errors']
const NOT_RESULTS = [...PAYLOAD_ERRORS, '__typename', 'clientMutationId']

/** The `data` of a query. Any error fails it, since a field that failed would show as `null`. */
export function queryData(href: string, answer: HttpResponse): Row {
  const errors = listAt(answer.body, 'errors')
  if (errors.length) refuse(href, answer, errors, 'http')
  return dataOf(href, answer)
}

/** What a mutation returned, unless it was refused by `errors` or by its payload's own. */
export function mutationResult(href: string, answer: HttpResponse): unknown {
  const errors = listAt(answer.body, 'errors')
  const [result] = Object.values(at(answer.body, 'data') ?? {})
  // An error below the result is about a field that it selects, so the write itself was made.
  const isBelowResult = (error: unknown) => isRow(result) && listAt(error, 'path').length > 1
  if (!errors.every(isBelowResult)) refuse(href, answer, errors, 'validation')
  dataOf(href, answer)

  const own = payloadErrors(result)
  if (own.length) refuse(href, { ...answer, body: { errors: own } }, own, 'validation')
  return errors.length ? withoutNulls(result) : result
}

/** The row in a result: the first object with an id, going down through those that only wrap it. */
export function findRow(result: unknown, hasId: (row: Row) => boolean): Row | null | undefined {
  if (result === null) return null
  if (!isRow(result)) return undefined
  if (hasId(result)) return result
  const objects = Object.values(result).filter(isRow)
  if (objects.length === 1) return findRow(objects[0], hasId)
  return onlyValue(result) === null ? null : undefined
}

/** The connection nearest to the top of `data`, or the one at `path`. */
export function findConnection(href: string, data: Row, path: string | undefined): Row {
  const found = path ? [at(data, path)].filter(isConnection) : nearestConnections([data])
  if (found.length === 1) return found[0] as Row
  if (found.length > 1)
    failAt(href, 'config', "has several connections. Set graphql()'s connection.")
  if (holdsNull(data)) failAt(href, 'not_found', 'was not found.')
  const advice = 'Select pageInfo { hasNextPage endCursor }, and nodes or edges { node }.'
  return failAt(href, 'bad_response', `returned no connection. ${advice}`, { body: { data } })
}

/** A connection in the wire format. */
export function toEnvelope(href: string, connection: Row): Envelope & { entries: Row[] } {
  const { nodes, edges, pageInfo, totalCount } = connection
  const hasMore = at(pageInfo, 'hasNextPage')
  const cursor = at(pageInfo, 'endCursor') ?? at(listAt(connection, 'edges').at(-1), 'cursor')
  const lacks = (what: string) => failAt(href, 'bad_response', `returned no ${what}. Select it.`)
  if (typeof hasMore !== 'boolean') lacks('pageInfo.hasNextPage')
  if (hasMore && (cursor == null || cursor === '')) lacks('pageInfo.endCursor')
  if (nodes === undefined && edges === undefined) lacks('nodes or edges')

  // A node is null where the viewer may not see it.
  const rows = nodes ? listAt(connection, 'nodes') : listAt(connection, 'edges').map(nodeOf)
  return {
    entries: rows.filter(isRow),
    total_entries: toCount(totalCount) ?? null,
    next: hasMore ? `${cursor}` : null,
  }
}

/** Errors that come as data: in a list, or as a member of a union. */
function payloadErrors(result: unknown): unknown[] {
  // A row may have a field of such a name too.
  if (!isRow(result) || 'id' in result) return []
  if (`${result.__typename}`.endsWith('Error')) return [result]
  return PAYLOAD_ERRORS.flatMap((name) => listAt(result, name))
}

/** A field that failed is `null`, which need not be its value. */
function withoutNulls(value: unknown): unknown {
  if (!isRow(value)) return value
  const known = Object.entries(value).filter(([, inner]) => inner !== null)
  return Object.fromEntries(known.map(([name, inner]) => [name, withoutNulls(inner)]))
}

/** An edge's own fields, such as when a star was given, go with its node. */
function nodeOf(edge: unknown): unknown {
  if (!isRow(edge) || !isRow(edge.node)) return null
  const { node, cursor: _cursor, __typename, ...fields } = edge
  return { ...fields, ...node }
}

function nearestConnections(level: Row[]): Row[] {
  if (!level.length) return []
  const below = level.flatMap((object) => Object.values(object).filter(isRow))
  const found = below.filter(isConnection)
  return found.length ? found : nearestConnections(below)
}

function isConnection(value: unknown): value is Row {
  return isRow(value) && isRow(value.pageInfo)
}

/** Whether the way down ends in `null`, as it does under a parent that does not exist. */
function holdsNull(value: unknown): boolean {
  return isRow(value) ? holdsNull(onlyValue(value)) : value === null
}

function onlyValue(object: unknown): unknown {
  const entries = Object.entries(object ?? {}).filter(([name]) => !NOT_RESULTS.includes(name))
  return entries.length === 1 ? entries[0]?.[1] : undefined
}

function dataOf(href: string, { body, status }: HttpResponse): Row {
  const data = at(body, 'data')
  if (isRow(data)) return data
  const text = "returned no data. Is graphql()'s endpoint right?"
  return failAt(href, 'bad_response', text, { status, body })
}

function refuse(href: string, answer: HttpResponse, errors: unknown[], usual: ErrorCode): never {
  const [first] = errors
  const message = `${at(first, 'message') ?? at(first, '__typename') ?? first}`.slice(0, 300)
  const { status, body } = answer
  return failAt(href, codeOf(first) ?? usual, `was refused: ${message}`, { status, body })
}

function codeOf(error: unknown): ErrorCode | undefined {
  const code = `${at(error, 'extensions.code') ?? at(error, 'type')}`.toUpperCase()
  // A row that is missing inside a list says nothing of the list.
  const isInList = listAt(error, 'path').some((step) => typeof step === 'number')
  if (code === 'NOT_FOUND' && !isInList) return 'not_found'
  if (code === 'CONFLICT') return 'conflict'
  return NOT_ABOUT_FIELDS.test(code) ? 'http' : undefined
}

function listAt(value: unknown, name: string): unknown[] {
  const list = at(value, name)
  return Array.isArray(list) ? list : []
}
