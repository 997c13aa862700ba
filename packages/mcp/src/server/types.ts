import type { Client, Entry, Filter } from '@api-bee/core'
import type { McpUiResourceMeta } from '@modelcontextprotocol/ext-apps'
import type { AuthInfo, McpServer, StandardSchemaWithJSON } from '@modelcontextprotocol/server'

/** What a server or a caller may do. Each level includes those before it. */
export type Level = 'read' | 'write' | 'admin'

export type LinkKind = 'one-to-one' | 'many-to-one' | 'one-to-many' | 'many-to-many'

/** Options of `createMcpServer`. `Inputs` is inferred from the actions' schemas. */
export interface McpServerOptions<Inputs = Record<string, unknown>> {
  /** Reads and writes for every caller to whom `identify` gives no client of their own. */
  client: Client
  /** What callers may see, by the name that they know it by. */
  collections: Record<string, McpCollection>
  /** Decides which tools exist. The default is `'read'`. */
  level?: Level | undefined
  /** The app's own tools, by name. */
  actions?: { [Name in keyof Inputs]: McpAction<Inputs[Name]> } | undefined
  /** Says who makes a call, or refuses it with `null`. `meta` is no proof of identity. */
  identify?: ((call: Credentials) => Caller | null | Promise<Caller | null>) | undefined
  /** Told of every call once it has ended. It is not awaited. */
  audit?: ((event: AuditEvent) => unknown) | undefined
  /** Calls a minute for each caller. The default is 60, and `Infinity` is no limit. */
  rateLimit?: number | undefined
  /** The most rows in one answer. The default is 100, and the most is 1,000. */
  maxPerPage?: number | undefined
  /** The most characters that one answer shows to the model. The default is 8,000. */
  maxTextLength?: number | undefined
  /** The most rows that `aggregate_rows` scans: 10,000 by default. If set, it bounds `count_rows` too. */
  maxScanRows?: number | undefined
  /** Milliseconds for one call. The default is 30,000. */
  timeout?: number | undefined
  /** Lets cursors outlive the process and pass between processes. At least 32 characters. */
  cursorSecret?: string | undefined
  /** An MCP App that hosts show with the result of `query_collection`. */
  widget?: Widget | undefined
  /** The server's name, as MCP clients show it. The default is `'api-bee'`. */
  name?: string | undefined
  /** The server's version, as MCP clients show it. The default is `'1.0.0'`. */
  version?: string | undefined
}

/** One collection, and the fences around it. */
export interface McpCollection {
  /** Its path, without a query. */
  href: string
  /** What it holds, for the model. */
  description?: string | undefined
  /** The fields or dotted paths that are visible, alone or each with a description. */
  fields: readonly string[] | Record<string, string>
  /** Those of `fields` that lists leave out. */
  large?: readonly string[] | undefined
  /** The fields and links that may be written. The default is all but ids and paths; `[]` is read-only. */
  writable?: readonly string[] | undefined
  /** Rows that fail this filter do not exist for callers. It may name hidden fields. */
  where?: Filter | undefined
  /** The field that must equal the caller's `tenant`. */
  tenant?: string | undefined
  /**
   * Where `search` looks: in these fields, nowhere, or with `true` wherever the API does, hidden
   * fields included. By default it looks in the visible text, and is off if the API cannot keep to that.
   */
  search?: boolean | readonly string[] | undefined
  /** Fields that hold rows of a declared collection. A name alone means `'many-to-one'`. */
  links?: Record<string, string | { to: string; kind: LinkKind }> | undefined
  /** Paths other than `href` that its rows lie directly under. `*` is any one segment. */
  rowsAt?: readonly string[] | undefined
}

/** Who makes a call. */
export interface Caller {
  /** Unique across tenants. The rate limit counts by it, and cursors are bound to it. */
  id: string
  /** What a collection's `tenant` field must hold: `{ href }` if that field points at a row. */
  tenant?: string | number | { readonly href: string } | undefined
  /** Replaces the server's client, for example to send this caller's own token. */
  client?: Client | undefined
  /** Lowers the server's level for this caller. It cannot raise it. */
  level?: Level | undefined
}

/** What `identify` is told of a call. */
export interface Credentials {
  /** Empty over stdio. */
  headers: Headers
  /** The call's `_meta`, which holds whatever the MCP client chose to send. */
  meta: Record<string, unknown>
  /** What the SDK's authentication middleware verified, if it is in use. */
  auth: AuthInfo | undefined
}

/** A tool of the app's own. */
export interface McpAction<Input = unknown> {
  /** What it does and when to use it, for the model. */
  description: string
  /** The level that it needs. The default is `'write'`, and `'read'` marks it read-only. */
  level?: Level | undefined
  /** Makes it act on one row, whose `href` it takes. The row and the result obey the fences. */
  collection?: string | undefined
  /** A schema of an object, from Zod 4 or another library that can give JSON Schema. */
  input?: StandardSchemaWithJSON<unknown, Input> | undefined
  /** Returns text or JSON for the model. With a `collection`, any object is fenced as a row of it. */
  run(call: ActionCall<Input>): unknown
}

/** What an action's `run` is given. */
export interface ActionCall<Input> {
  /** The arguments, as the `input` schema gave them. */
  input: Input
  /** The whole row, hidden fields included. It is there if the action names a `collection`. */
  row: Entry
  caller: Caller
  /** The caller's own client, or else the server's. It is not fenced. */
  client: Client
  /** Aborts when the call is cancelled or runs out of time. */
  signal: AbortSignal
  /** Tells an MCP client that asked for progress how the call stands. */
  progress(message: string): void
  /** Ends the call with a message for the model. The text of any other error is withheld. */
  refuse(message: string): never
}

/** One call that has ended. */
export interface AuditEvent {
  tool: string
  /** The caller's id, unless they could not be identified. */
  caller: string | undefined
  tenant: Caller['tenant']
  /** The declared collection that the call reached. */
  collection: string | undefined
  /** As they arrived, before any check. */
  arguments: unknown
  /** `refused` is by a fence, a limit or a bad argument. `failed` is any other error. */
  outcome: 'ok' | 'refused' | 'failed' | 'cancelled'
  /** How many rows it read or wrote. */
  rows: number
  /** Milliseconds. */
  duration: number
  /** The error as it was thrown, which the model does not see. */
  error?: unknown
}

export interface Widget {
  /** A whole page, with its scripts and styles inline. */
  html: string | (() => string | Promise<string>)
  /** The default is `ui://api-bee/widget.html`. */
  uri?: string | undefined
  /** The resource's `_meta.ui`, such as `csp` and `prefersBorder`. */
  ui?: McpUiResourceMeta | undefined
}

/** The options of these names, with their defaults. */
export interface Limits {
  rateLimit: number
  maxPerPage: number
  maxTextLength: number
  maxScanRows?: number | undefined
  timeout: number
}

/** A link: `field` of the collection `from` holds rows of the collection `to`. */
export interface Relation {
  from: string
  field: string
  to: string
  kind: LinkKind
}

export interface ServerDescription {
  level: Level
  /** The names of the tools that exist at this level. */
  tools: string[]
  limits: Limits
  collections: Record<string, McpCollection>
  relations: Relation[]
}

/** The SDK's server, with two methods for the operator that are not tools. */
export interface CollectionServer extends McpServer {
  /** All that is served, hidden fences included, as JSON. */
  describe(): ServerDescription
  /** Puts a call through the checks of level and tenant. It makes no request and spends nothing. */
  wouldPermit(
    tool: string,
    collection?: string,
    caller?: Caller,
  ): { permitted: boolean; reason: string }
}
