import type { Context } from '../context/context.ts'
import { createSource, SOURCE, type Source } from '../context/source.ts'
import { watchMeta } from '../context/watch-meta.ts'
import { write } from '../context/write.ts'
import { failAt } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import type { PageOptions } from '../handles/options.ts'
import { isObject } from '../identity/identity.ts'
import type { Batch } from '../paging/batch.ts'
import { type Page, withPageMeta } from '../paging/page.ts'
import { type CollectionRequest, type Refinement, refine } from '../query/request.ts'
import type { Schema } from '../schema/schema.ts'
import { eachRowOf } from '../walk/each-row.ts'
import { count, first, last, take } from '../walk/shortcuts.ts'
import { toArray, walkPages } from '../walk/walk.ts'
import { getMany } from './get-many.ts'
import { getOne } from './get-one.ts'
import { warningOfIgnoredFilter } from './ignored-filter.ts'
import { peekPage, readPage } from './read-page.ts'
import { skippedPage } from './skipped-page.ts'

/** Makes a handle from whatever `api.collection` accepts. `at` is where an envelope was read. */
export function openCollection(
  context: Context,
  from: unknown,
  { schema, request }: { schema?: Schema | undefined; request?: object | undefined } = {},
  at?: string,
): Collection {
  const given = isObject(from) ? from : { href: from }
  const source = (given as { [SOURCE]?: Source })[SOURCE]
  if (source) {
    if (source.context !== context) failAt(source.href, 'config', 'is of another client.')
    return createCollection(context, source.request, schema, source.embedded)
  }
  const stated = at ?? context.field(given, 'href')
  const hasRows = Array.isArray(from) || Boolean(context.field(given, 'entries'))
  // Rows that come with no href have an empty one, and can only be read as they are.
  const href = hasRows && !stated ? '' : context.resolve((stated ?? from) as string)
  const embedded = hasRows ? firstPageIn(context, from, href) : undefined
  return createCollection(context, { ...request, href }, schema, embedded)
}

/** The rows that came with a collection, unless they are a later page of it. */
function firstPageIn(context: Context, json: unknown, href: string): Batch | undefined {
  const batch = context.batch(json, href)
  if (batch.page !== null && batch.page > 1) return undefined
  // With no href to ask for more, these are all the rows.
  if (!href) batch.total ??= batch.rows.length
  return batch
}

function createCollection(
  context: Context,
  request: CollectionRequest,
  schema?: Schema,
  given?: Batch,
): Collection {
  const { href, skip = 0, ...asked } = request
  const embedded = asked.query || asked.params ? undefined : given
  const source = warningOfIgnoredFilter(createSource(context, request, schema, embedded))

  const refined = (change: Refinement) =>
    createCollection(context, refine(request, change), schema, embedded)

  function peek(number = 1, options: PageOptions = {}): Page | null {
    const page = peekPage(source, number, options)
    return page && withPageMeta(page, embedded?.meta)
  }

  function readRemotePage(number: number, options: PageOptions): Promise<Page> {
    if (skip === 0) return readWithMeta(source, number, options)
    const unskipped = createCollection(context, { ...asked, href }, undefined, embedded)
    return skippedPage(unskipped, skip, number, options)
  }

  const collection = {
    kind: 'collection',
    href,
    client: context.client,
    request,
    schema,
    [SOURCE]: source,

    where: (where) => refined({ where }),
    search: (text, options) => refined({ search: { text, fields: options?.fields } }),
    orderBy: (...orderBy) => refined({ orderBy }),
    fields: (...fields) => refined({ fields }),
    include: (...include) => refined({ include }),
    params: (params) => refined({ params }),
    skip: (skip) => refined({ skip }),

    peek,
    async page(number = 1, options = {}) {
      const page = peek(number, options) ?? (await readRemotePage(number, options))
      return { ...page, entries: await source.check(page.entries) }
    },
    create: (attributes, options) => write(context, 'create', href, attributes, options),

    getOne: (id, options) => getOne(source, id, options),
    getMany: (ids, options) => getMany(source, ids, options),
    take: (wanted, options) => take(source, wanted, options),
    first: (options) => first(source, options),
    last: (options) => last(source, options),
    count: (options) => count(source, options),
    toArray: (options) => toArray(source, options),
    pages: (options) => walkPages(source, options),
    entries: (options) => eachRowOf(collection.pages(options)),
    [Symbol.asyncIterator]: () => collection.entries(),
  } as Collection
  return collection
}

async function readWithMeta(source: Source, number: number, options: PageOptions): Promise<Page> {
  const watched = watchMeta(source)
  const page = await readPage(watched, number, options)
  return withPageMeta(page, watched.metaFor(page.entries))
}
