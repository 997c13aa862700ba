import { runAction } from '../context/action.ts'
import type { Context } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import { type WriteOptions, write } from '../context/write.ts'
import type { RequestOptions } from '../handles/options.ts'
import type { Resource } from '../handles/resource.ts'
import { hrefOf, identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { applySchema, type Schema } from '../schema/schema.ts'

export function createResource(
  context: Context,
  entry: Entry,
  schema?: Schema,
  isFull = false,
): Resource {
  let href = hrefOf(entry) as string
  // A schema's output may not be valid input, so `data` is kept apart from what the server said.
  let raw = entry
  let data = entry
  /** For each read in flight, what has been written since it began. */
  const overlays = new Set<{ written: Row }>()
  /** Of two reads, the later to begin wins. */
  let readsBegun = 0
  let latestReadTaken = 0

  async function take(row: Entry, full: boolean): Promise<Entry> {
    data = schema && full ? ((await applySchema(schema, row)) as Entry) : row
    raw = row
    isFull = full
    return data
  }

  async function takeRead(answer: Promise<Entry>, base?: Row): Promise<Entry> {
    const turn = ++readsBegun
    const overlay = { written: {} }
    overlays.add(overlay)
    const row = await answer.finally(() => overlays.delete(overlay))
    if (turn < latestReadTaken) return data
    latestReadTaken = turn
    return take(Array.isArray(row) ? row : { ...base, ...row, ...overlay.written }, true)
  }

  function takeWritten(row: Entry): Promise<Entry> {
    for (const overlay of overlays) overlay.written = { ...overlay.written, ...row }
    return take({ ...raw, ...row }, isFull)
  }

  async function load({ signal }: RequestOptions = {}): Promise<Entry> {
    if (isFull) return data
    // A caller with a signal may abort, so it does not share its request.
    return takeRead(signal ? readRow(context, href, { signal }) : sharedRead(context, href), raw)
  }

  function writeOptions(options: RequestOptions | undefined): WriteOptions {
    const onMove = (to: string) => {
      href = to
    }
    return { signal: options?.signal, known: raw, onMove }
  }

  const has = (field: string) => Object.hasOwn(data, field) && data[field] !== undefined

  return {
    kind: 'resource',
    get href() {
      return href
    },
    get data() {
      return data
    },
    has,
    load,
    async get(field) {
      if (!has(field)) await load()
      return has(field) ? data[field] : undefined
    },
    reload: ({ signal } = {}) => takeRead(readRow(context, href, { signal })),
    async update(patch, options) {
      return takeWritten(await write(context, 'update', href, patch, writeOptions(options)))
    },
    async remove(options) {
      await write(context, 'remove', href, {}, writeOptions(options))
    },
    async action(name, body, options) {
      const { row, json } = await runAction(context, href, name, body, writeOptions(options))
      if (row) return (await takeWritten(row)) as never
      // The row has changed in ways that the answer does not tell, so `load` must ask again.
      isFull = false
      return json as never
    },
  }
}

function sharedRead(context: Context, href: string): Promise<Entry> {
  const { reads } = context
  const identity = identityOf(href)
  const running = reads.get(identity)
  if (running) return running
  const read = readRow(context, href, { signal: undefined }).finally(() => {
    if (reads.get(identity) === read) reads.delete(identity)
  })
  reads.set(identity, read)
  return read
}
