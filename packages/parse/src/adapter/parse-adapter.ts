import {
  type Adapter,
  ApiBeeError,
  type Client,
  type HttpAdapter,
  type HttpAdapterOptions,
  httpAdapter,
  isApiBeeError,
  type ReadRequest,
  type Row,
  type Transport,
} from '@api-bee/core'
import { createFinder } from '../read/finder.ts'
import { groupOnServer } from '../read/group-on-server.ts'
import { readList } from '../read/read-list.ts'
import { readRow } from '../read/read-row.ts'
import { createScopes } from '../relations/scope.ts'
import { isObject } from '../rows/decode.ts'
import { hrefOf, pathOf, rowHref } from '../rows/paths.ts'
import { bulkMethods } from '../write/bulk.ts'
import { createRow, updateRow } from '../write/save.ts'
import { BATCH_SIZE } from '../write/send-batch.ts'
import { checkOption, credentialsOf, toLiveCredentials } from './credentials.ts'
import { PARSE_RULES } from './errors.ts'

type Token = string | null | undefined
type Shared =
  'headers' | 'fetch' | 'credentials' | 'redirect' | 'timeout' | 'retry' | 'maxBodyBytes'

/** Options of `parseAdapter`. The rest are as for `httpAdapter`. */
export interface ParseAdapterOptions extends Pick<HttpAdapterOptions, Shared> {
  /** The server's URL with its mount path, such as `https://example.com/parse`. */
  serverUrl: string
  /** The Parse application's id. */
  appId: string
  /** The signed-in user's token. A function is called for each request. */
  sessionToken?: Token | (() => Token | Promise<Token>)
  /** Refused in a browser, and not used if there is a `sessionToken` key, even an empty one. */
  masterKey?: string | undefined
  /** The text column that `search` looks in unless it names one, by class: `{ Song: 'title' }`. */
  searchFields?: Record<string, string> | undefined
}

/** What `parseAdapter` returns. `post` and `request` reach the rest of Parse's REST API. */
export interface ParseAdapter extends HttpAdapter {
  /** Whether requests carry the master key: there is one, and no `sessionToken` key. */
  readonly usesMasterKey: boolean
}

const LIVE_CREDENTIALS = Symbol.for('api-bee.parse.live')

/**
 * Reads and writes a Parse Server: `/classes/Song` is a collection, `/classes/Song/ID` a row, and
 * `/classes/Playlist/ID/songs` a relation.
 *
 * @example createClient({ adapter: parseAdapter({ serverUrl: '/parse', appId: 'music' }) })
 */
export function parseAdapter(options: ParseAdapterOptions): ParseAdapter {
  checkOption(typeof options?.serverUrl === 'string', "serverUrl must be the Parse Server's URL")
  const { serverUrl, fetch, credentials, redirect, timeout, retry, maxBodyBytes } = options
  const { usesMasterKey, headers } = credentialsOf(options)
  const searchFields = searchFieldsOf(options)
  try {
    const adapter = httpAdapter({
      ...{ fetch, credentials, redirect, timeout, retry, maxBodyBytes, headers },
      baseUrl: serverUrl,
      dialect: {
        connect: (transport) => connect(transport, usesMasterKey, searchFields),
        rules: PARSE_RULES,
      },
      // Parse's numbers are all doubles, so a large one is no id to be kept as text.
      parseJson: JSON.parse,
    })
    const live = { [LIVE_CREDENTIALS]: async () => toLiveCredentials(await headers()) }
    return { ...adapter, ...live, usesMasterKey }
  } catch (error) {
    if (isApiBeeError(error, 'config')) {
      error.message = error.message.replace('baseUrl', "parseAdapter's serverUrl")
    }
    throw error
  }
}

/** The adapter of a client that a helper was given. */
export function adapterOf(api: Client): ParseAdapter {
  if (api?.adapter && 'usesMasterKey' in api.adapter) return api.adapter as ParseAdapter
  throw new ApiBeeError('config', 'This helper needs a client made with parseAdapter.')
}

/** Gives what a LiveQuery socket must send to be served as the adapter's requests are. */
export function liveCredentialsOf(adapter: ParseAdapter): () => Promise<Row> {
  return Reflect.get(adapter, LIVE_CREDENTIALS)
}

function searchFieldsOf({ searchFields = {} }: ParseAdapterOptions): Map<string, string> {
  const isValid =
    isObject(searchFields) && Object.values(searchFields).every((name) => typeof name === 'string')
  checkOption(isValid, "searchFields must name one column for each class, as in { Song: 'title' }")
  return new Map(Object.entries(searchFields))
}

function connect(
  transport: Transport,
  usesMasterKey: boolean,
  searchFields: Map<string, string>,
): Adapter {
  const finder = createFinder(transport)
  const scopeOf = createScopes(transport)

  async function get(given: string, request: ReadRequest) {
    const href = transport.resolve(given)
    const path = pathOf(href)
    if (path.id && !path.key) return readRow(transport, href, request)
    const scope = await scopeOf(path, request.signal)
    const searchField = searchFields.get(scope.className)
    return readList(finder, { ...scope, searchField }, href, request)
  }

  return {
    get,
    async getOne(href, id, request) {
      const path = pathOf(href)
      if (!path.key) return readRow(transport, hrefOf(path.className, id), request)
      // A row of the relation's class need not be in the relation.
      const scope = await scopeOf(path, request.signal)
      const member = { ...scope, where: [...scope.where, { objectId: id }] }
      const { entries } = await readList(finder, member, href, { ...request, page: 1, perPage: 1 })
      return entries?.[0] ?? null
    },
    create: (href, attributes, { signal }) => createRow(transport, href, attributes, signal),
    update: (href, patch, { signal }) => updateRow(transport, href, patch, signal),
    async remove(href, { signal }) {
      await transport.request(rowHref(href), { method: 'DELETE', signal })
    },
    ...bulkMethods(transport, finder),
    groupRows: (href, request) =>
      usesMasterKey ? groupOnServer(transport, href, request) : undefined,
    getHref: (row) => row.$href as string | undefined,
    capabilities: () => ({
      paging: ['cursor', 'page'],
      operators: true,
      orderBy: true,
      fields: true,
      include: true,
      search: 'fields',
      // MongoDB searches a class's whole text index, whichever field is named.
      searchStrays: true,
      idField: 'objectId',
      batchSize: BATCH_SIZE,
      retries: true,
    }),
  }
}
