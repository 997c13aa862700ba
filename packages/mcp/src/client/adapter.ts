import {
  type Adapter,
  ApiBeeError,
  type Capabilities,
  type Envelope,
  type Group,
  type GroupRequest,
  isApiBeeError,
  type Page,
  type ReadRequest,
  type Row,
} from '@api-bee/core'
import type { ResultMeta, ToolName } from '../contract.ts'

/** Options of `mcpAdapter`. */
export interface McpAdapterOptions {
  /** The SDK client's `callTool`, or an MCP App's `callServerTool`, bound to its owner. */
  callTool(
    params: { name: string; arguments: Row },
    options: { signal?: AbortSignal },
  ): Promise<ToolResult>
  /** The tools' names behind a gateway that renames them. */
  tools?: Partial<Record<ToolName, string>> | ((name: ToolName) => string) | undefined
}

interface ToolResult {
  content?: readonly { type: string; text?: string }[] | undefined
  isError?: boolean | undefined
  _meta?: object | undefined
}

/** What `getMany` filters by. It is no field: the fences may hide the id, and `get_rows` needs none. */
const ID_FIELD = 'api-bee/id'
/** JSON-RPC's code, with which MCP answers a call to a tool that does not exist. */
const INVALID_PARAMS = -32602

/**
 * Reads and writes through the tools of `createMcpServer`.
 *
 * @example
 * createClient({ adapter: mcpAdapter({ callTool: (...call) => app.callServerTool(...call) }) })
 */
export function mcpAdapter(options: McpAdapterOptions): Adapter {
  if (typeof options?.callTool !== 'function') {
    throw new ApiBeeError('config', "mcpAdapter needs callTool, such as the MCP client's.")
  }
  const call = callWith.bind(null, options)
  const known = new Map<string, Capabilities>()

  async function discover(href: string, { signal }: ReadRequest): Promise<void> {
    if (known.has(href)) return
    const read = await call('describe_collection', href, { collection: href }, signal)
    known.set(href, { ...read('api-bee/capabilities'), idField: ID_FIELD })
  }

  async function getPage(href: string, request: ReadRequest): Promise<Envelope> {
    const { page, perPage, cursor, query, signal } = request
    // A cursor holds its query, and is all that the server needs.
    const place = cursor ? { cursor } : { ...query, search: query?.search?.text, page, perPage }
    const read = await call('query_collection', href, { collection: href, ...place }, signal)
    return toEnvelope(href, read('api-bee/page'), cursor !== undefined)
  }

  async function getRow(href: string, { signal }: ReadRequest): Promise<Row | null> {
    const read = await call('get_rows', href, { hrefs: [href] }, signal)
    return read('api-bee/rows')[0] ?? null
  }

  async function getByIds(
    href: string,
    ids: unknown[],
    { signal }: ReadRequest,
  ): Promise<Envelope> {
    // Only the server knows where the collection's rows lie. It would take an id with / for an href.
    const hrefs = ids.map(String).filter((id) => !id.includes('/'))
    if (hrefs.length === 0) return { href, entries: [], has_more: false }
    const read = await call('get_rows', href, { collection: href, hrefs }, signal).catch(
      (cause) => {
        if (!isApiBeeError(cause, 'not_found')) throw cause
        // One id that no row can have is refused for all, so core must ask for each.
        throw new ApiBeeError('unsupported', cause.message, { href, cause })
      },
    )
    return { href, entries: read('api-bee/rows').filter((row) => row !== null), has_more: false }
  }

  async function groupRows(href: string, request: GroupRequest): Promise<Group[] | undefined> {
    const { of, by, interval, query = {}, signal } = request
    rejectParams(href, request)
    if (query.include) return undefined
    const input = {
      collection: href,
      where: query.where,
      search: query.search?.text,
      of,
      by,
      interval,
    }
    try {
      const read = await call('aggregate_rows', href, input, signal)
      const { groups, total } = read('api-bee/aggregate')
      return groups?.length === total ? groups : undefined
    } catch (error) {
      // A gateway may not pass this tool on.
      if (isApiBeeError(error, 'unsupported')) return undefined
      throw error
    }
  }

  return {
    groupRows,
    capabilities: (href) => known.get(href) ?? {},
    async discover(href, request) {
      await discover(href, request).catch((error) => {
        if (!request.unknownKind || !isApiBeeError(error, 'not_found')) throw error
      })
    },
    async get(href, request) {
      rejectParams(href, request)
      if (request.unknownKind) {
        return getPage(href, request).catch((error) => {
          if (isApiBeeError(error, 'not_found')) return getRow(href, request)
          throw error
        })
      }
      const byId = request.query?.where?.[ID_FIELD] as { $in: unknown[] } | undefined
      if (byId) return getByIds(href, byId.$in, request)
      const isPage = request.page !== undefined || request.cursor !== undefined
      return isPage ? getPage(href, request) : getRow(href, request)
    },
    async getOne(href, id, request) {
      rejectParams(href, request)
      // Only the server knows where the collection's rows lie. It would take this id for an href.
      if (id.includes('/')) return null
      const read = await call('get_rows', href, { collection: href, hrefs: [id] }, request.signal)
      return read('api-bee/rows')[0] ?? null
    },
    async create(href, attributes, { signal }) {
      const read = await call('create_row', href, { collection: href, attributes }, signal)
      return read('api-bee/row')
    },
    async update(href, patch, { signal }) {
      const read = await call('update_row', href, { href, patch }, signal)
      return read('api-bee/row')
    },
    async remove(href, { signal }) {
      await call('remove_row', href, { href }, signal)
    },
  }
}

function rejectParams(href: string, { params = {} }: ReadRequest): void {
  if (Object.keys(params).length === 0) return
  throw new ApiBeeError('unsupported', `${href} takes no params over MCP. Use where.`, { href })
}

/** Calls a tool, throws what it refuses, and returns a reader of the result's `_meta`. */
async function callWith(
  options: McpAdapterOptions,
  tool: ToolName,
  href: string,
  input: Row,
  signal: AbortSignal | undefined,
) {
  const { tools } = options
  const name = (typeof tools === 'function' ? tools(tool) : tools?.[tool]) ?? tool
  const failure = (code: ApiBeeError['code'], text: string, details?: object) =>
    new ApiBeeError(code, `${name} failed for ${href}. ${text}`, { href, ...details })

  let result: ToolResult
  try {
    // Through JSON, so that a `postMessage` bridge carries what HTTP would: no undefined, no Date.
    const params = { name, arguments: JSON.parse(JSON.stringify(input)) }
    result = await options.callTool(params, signal ? { signal } : {})
  } catch (cause) {
    // The SDK reports an abort as a timeout.
    signal?.throwIfAborted()
    const { code, message } = Object(cause)
    if (code === INVALID_PARAMS) {
      const advice = "Is the server's level high enough, and does `tools` name it as the host does?"
      throw failure('unsupported', `${message}. ${advice}`, { cause })
    }
    throw failure(code === 'REQUEST_TIMEOUT' ? 'timeout' : 'network', message ?? cause, { cause })
  }

  const meta: ResultMeta = result?._meta ?? {}
  if (result?.isError) {
    const { code = 'http', status } = meta['api-bee/error'] ?? {}
    throw failure(code, result.content?.find((part) => part.text)?.text ?? '', { status })
  }
  return <Key extends keyof ResultMeta>(key: Key) => {
    const value = meta[key]
    if (value === undefined) {
      throw failure('bad_response', `The result has no _meta["${key}"]. Does the host drop _meta?`)
    }
    return value as Exclude<ResultMeta[Key], undefined>
  }
}

function toEnvelope(href: string, page: Page, byCursor: boolean): Envelope {
  const envelope = {
    href,
    entries: page.entries,
    page: page.page,
    per_page: page.perPage,
    total_entries: page.totalEntries,
    total_pages: page.totalPages,
  }
  return byCursor || !page.hasNextPage ? { ...envelope, next: page.nextCursor } : envelope
}
