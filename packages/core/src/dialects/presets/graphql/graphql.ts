import type { Adapter, ReadRequest, WriteRequest } from '../../../adapter/types.ts'
import { checkWhole, failAt } from '../../../errors/errors.ts'
import type { Dialect, HttpResponse, Transport } from '../../../http/types.ts'
import type { Row } from '../../../identity/row.ts'
import { holdsFile } from '../../../query/files.ts'
import type { PlainParams } from '../../../query/types.ts'
import { at } from '../../locate.ts'
import { childOf, createPathMap, keyOf, lastSegment, queryOf, withoutOwnHref } from '../../paths.ts'
import {
  cannotExpress,
  type Fields,
  mergeFields,
  type QuerySyntax,
  queryCapabilities,
  queryFields,
} from '../../query.ts'
import type { RowOptions } from '../../rows/options.ts'
import { contextOf, readRow } from '../../rows/read.ts'
import { wantsCollection } from '../../style/request.ts'
import { findConnection, findRow, mutationResult, queryData, toEnvelope } from './answer.ts'
import { metaBeside } from './meta.ts'
import {
  type Operation,
  type PagingVariables,
  pagingVariablesOf,
  readOperation,
  toVariables,
} from './operation.ts'

// Many servers refuse a connection that is given no size.
const DEFAULT_PER_PAGE = 50
const ENDPOINT = /^[^?#]*?\/\/[^?#]*\/graphql(\.\w+)?(?=[/?#]|$)/

/** Options of `graphql`. `where`, `search` and `orderBy` spell a query as variables. */
export interface GraphqlOptions
  extends Pick<RowOptions, 'headers' | 'row'>,
    Pick<QuerySyntax, 'where' | 'operators' | 'search' | 'searchTakes' | 'orderBy'> {
  /** Reads a Relay connection, with variables for its `after` and `first`. */
  query: string
  /** Reads the row that has `$id`. */
  getOne?: string | undefined
  /** Takes the fields as `$input`, or else each as the variable of its name. */
  create?: string | undefined
  /** Takes `$id`, and the changed fields as `$input` or `$patch`, or else each by its name. */
  update?: string | undefined
  /** Takes `$id`. */
  remove?: string | undefined
  /** Mutations by the name of the action. Each takes `$id`, and the body as `update` does. */
  actions?: Record<string, string> | undefined
  /** Where operations go. The default is the URL up to a `graphql` segment, or else `/graphql`. */
  endpoint?: string | undefined
  /** The connection's dotted path under `data`, if the query has several. */
  connection?: string | undefined
  /** The field that holds a row's id, if it is not `id`. */
  idField?: string | undefined
  /** Variables for every read of the list. A collection's own `params` win. */
  params?: PlainParams | undefined
  /** The size to ask for when the caller names none. The default is the query's own, or 50. */
  defaultPerPage?: number | undefined
  /** The largest size that the server accepts. */
  maxPerPage?: number | undefined
}

/**
 * One Relay connection as a collection, whose `params` are the query's variables. A row's href is
 * the collection's, `/` and its id. For several connections, use `byPath`.
 *
 * @example
 * graphql({ query: `query ($first: Int, $after: String) {
 *   products(first: $first, after: $after) { nodes { id title } pageInfo { hasNextPage endCursor } }
 * }` })
 */
export function graphql(options: GraphqlOptions): Dialect {
  const list = readOperation('query', options?.query)
  const paging = pagingVariablesOf(list)
  checkWhole('defaultPerPage', options.defaultPerPage)
  checkWhole('maxPerPage', options.maxPerPage)
  const { getOne, create, update, remove, actions = {} } = options
  const named = Object.entries(actions).map(([name, text]) => [`actions.${name}`, text] as const)
  const others = [...Object.entries({ getOne, create, update, remove }), ...named]
    .filter(([, text]) => text !== undefined)
    .map(([name, text]) => [name, readOperation(name, text)] as const)
  const schema = { options, list, paging, others: new Map(others) }
  return { connect: (transport) => connect(schema, transport) }
}

/** The options, with their operations read. */
interface Schema {
  options: GraphqlOptions
  list: Operation
  paging: PagingVariables
  others: Map<string, Operation>
}

function connect(schema: Schema, transport: Transport): Partial<Adapter> {
  const { options } = schema
  const { headers, idField = 'id', maxPerPage } = options
  const hasId = (row: Row) => at(row, idField) !== undefined
  const collections = createPathMap<true>()

  function send(href: string, operation: Operation, values: Fields, { signal }: WriteRequest) {
    const endpoint = options.endpoint ?? ENDPOINT.exec(transport.url(href).href)?.[0] ?? '/graphql'
    const body = { query: operation.text, variables: toVariables(operation, values) }
    const safe = operation === schema.list || operation.name === 'getOne'
    return transport.request(endpoint, { method: 'POST', body, headers, safe, signal })
  }

  function toRow(sent: unknown, href: string, answer: HttpResponse, listed: boolean): unknown {
    return readRow(options, sent, contextOf(transport, { answer, href, listed }))
  }

  async function getList(href: string, read: ReadRequest): Promise<unknown> {
    collections.set(keyOf(transport, href), true)
    const answer = await send(href, schema.list, listValues(schema, href, read), read)
    const connection = findConnection(href, queryData(href, answer), options.connection)
    const page = toEnvelope(href, connection)
    if (page.next && page.next === read.cursor) {
      failAt(href, 'bad_response', 'returned the cursor that it was given, so it would never end.')
    }
    const entries = page.entries.map((row) => toRow(row, href, answer, true))
    return { ...page, entries, meta: metaBeside(connection, answer.body) }
  }

  async function getRow(href: string, read: ReadRequest): Promise<unknown> {
    const operation = operationFor(schema, 'getOne', href)
    // The collection's params may be meant for its list alone.
    const params = Object.entries(read.params ?? {}).filter(([name]) =>
      operation.variables.has(name),
    )
    const values = { ...Object.fromEntries(params), id: lastSegment(href) }
    if (!canBeId(operation, values.id)) return null
    const answer = await send(href, operation, values, read)
    const row = findRow(queryData(href, answer), hasId)
    if (row === undefined)
      failAt(href, 'bad_response', `returned no ${idField}. Select it in getOne.`)
    return toRow(row, href, answer, false)
  }

  async function mutate(name: string, href: string, fields: Row, request: WriteRequest) {
    const operation = operationFor(schema, name, href)
    if (holdsFile(fields)) failAt(href, 'unsupported', 'cannot be sent a file through GraphQL.')
    const id = name === 'create' ? undefined : lastSegment(href)
    const answer = await send(
      href,
      operation,
      mutationValues(operation, fields, id, idField),
      request,
    )
    const result = mutationResult(href, answer)
    const row = findRow(result, hasId)
    checkDone(name, href, row === null ? null : result, answer)

    if (!row) return undefined
    if (id === undefined) return toRow(row, href, answer, true)
    // A mutation may return another row than its own, such as the cart that an item is in.
    return `${at(row, idField)}` === id ? toRow(row, href, answer, false) : undefined
  }

  function isCollection(href: string): boolean {
    const path = keyOf(transport, href)
    return collections.has(path) || path.lastIndexOf('/') === 0 || lastSegment(path) === 'graphql'
  }

  return {
    get(href, read) {
      const isList = wantsCollection(read) || (read.unknownKind && isCollection(href))
      return isList ? getList(href, read) : getRow(href, read)
    },
    getOne: (href, id, read) => getRow(childOf(href, id), read),
    create: (href, fields, request) => mutate('create', href, fields, request),
    update: (href, patch, request) => mutate('update', href, patch, request),
    remove: (href, request) => mutate('remove', href, {}, request),
    action: (href, name, body, request) =>
      mutate(`actions.${name}`, href, (body ?? {}) as Row, request),
    capabilities: () => ({
      paging: ['cursor'],
      idField,
      maxPerPage,
      retries: true,
      ...queryCapabilities(options),
    }),
  }
}

function operationFor({ others }: Schema, name: string, href: string): Operation {
  const text = `needs an operation that graphql() was not given. Set its ${name} option.`
  return others.get(name) ?? failAt(href, 'unsupported', text)
}

function listValues({ options, list, paging }: Schema, href: string, read: ReadRequest): Fields {
  const { first, after } = paging
  const inHref = [...queryOf(href)].map(([name, value]) => ({ [name]: value }))
  const own = mergeFields([...inHref, read.params ?? {}, queryFields(options, href, read.query)])
  for (const name of [first, after]) {
    if (name && Object.hasOwn(own, name)) cannotExpress(`a second use of its $${name} variable`)
  }

  const values = { ...options.params, ...own, [after]: read.cursor ?? undefined }
  if (!first) return values
  const usualSize = list.variables.get(first)?.hasDefault ? undefined : DEFAULT_PER_PAGE
  const size = read.perPage ?? options.defaultPerPage ?? usualSize
  return { ...values, [first]: size && Math.min(size, options.maxPerPage ?? size) }
}

function mutationValues(operation: Operation, given: Row, id: string | undefined, idField: string) {
  // A row that is saved as it was read has these too, and no input type does.
  const { __typename, ...fields } = withoutOwnHref(given, id ?? given[idField])
  if (id !== undefined && `${fields[idField]}` === id) delete fields[idField]
  const whole = ['input', 'patch'].find((name) => operation.variables.has(name))
  if (!whole) return mergeFields([fields, { id }])
  if (id === undefined) return { [whole]: fields }
  // Relay's mutations have the id inside their one input.
  return operation.variables.has('id') ? { id, [whole]: fields } : { [whole]: { ...fields, id } }
}

/** A server that finds nothing to change may say so with no error. A removal may return nothing. */
function checkDone(name: string, href: string, result: unknown, answer: HttpResponse): void {
  const isNothing = result === null && (name === 'create' || name === 'update')
  if (result !== false && !isNothing) return
  const { status, body } = answer
  const code = name === 'update' || name === 'remove' ? 'not_found' : 'validation'
  failAt(href, code, `was not written: ${name} returned ${result}.`, { status, body })
}

function canBeId({ variables }: Operation, id: string): boolean {
  return variables.get('id')?.type !== 'Int' || /^-?\d+$/.test(id)
}
