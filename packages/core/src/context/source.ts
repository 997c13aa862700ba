import { checkSupport } from '../adapter/support.ts'
import type { Capabilities } from '../adapter/types.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { Entry } from '../identity/row.ts'
import type { Batch, Position } from '../paging/batch.ts'
import type { CollectionRequest } from '../query/request.ts'
import { applySchema, type Schema } from '../schema/schema.ts'
import { type Context, call } from './context.ts'

/** One collection under one query, as pages and walks read it. */
export interface Source {
  context: Context
  request: CollectionRequest
  href: string
  /** How many rows `skip` leaves out. `read` knows nothing of it. */
  skip: number
  /** The client's default page size. */
  perPage: number | undefined
  /** The first page, if the collection came embedded and is not refined. */
  embedded: Batch | undefined
  /** Rejects with `unsupported` if the adapter cannot express the query. */
  capabilities(signal?: AbortSignal, perPage?: number): Promise<Capabilities>
  /** One request. Rejects with `not_found`, which past the first page may only mean the end. */
  read(position: Position, signal?: AbortSignal): Promise<Batch>
  /** Runs the collection's schema, if it has one, on rows that are about to be handed out. */
  check(rows: Entry[]): Entry[] | Promise<Entry[]>
}

export function createSource(
  context: Context,
  request: CollectionRequest,
  schema: Schema | undefined,
  embedded: Batch | undefined,
): Source {
  const { adapter } = context
  const { href, skip = 0, ...asked } = request

  async function capabilitiesOfAdapter(signal?: AbortSignal, perPage?: number) {
    await call(href, signal, () => adapter.discover?.(href, { ...asked, perPage, signal }))
    return adapter.capabilities?.(href) ?? {}
  }

  return {
    context,
    request,
    href,
    skip,
    embedded,
    perPage: context.perPage,
    async capabilities(signal, perPage) {
      const capabilities = href === '' ? {} : await capabilitiesOfAdapter(signal, perPage)
      checkSupport(request, capabilities)
      return capabilities
    },
    async read(position, signal) {
      const send = () => adapter.get(context.resolve(href), { ...position, ...asked, signal })
      const { json } = await call(href, signal, send, true)
      return context.batch(json, href, JSON.stringify([position, asked]))
    },
    check(rows) {
      if (schema === undefined) return rows
      return Promise.all(rows.map(async (row) => applySchema(schema, row) as Entry))
    },
  }
}

/** The key under which a handle keeps its source. */
export const SOURCE: unique symbol = Symbol.for('api-bee')

/** What lies under a handle, for core's functions that take one. */
export function sourceOf(collection: unknown): Source {
  const source = (collection as { [SOURCE]?: Source } | undefined)?.[SOURCE]
  return source ?? rejectArgument('The collection', 'one from api.collection(href)', collection)
}
