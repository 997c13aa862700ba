import { checkSupport } from '../adapter/support.ts'
import { runAction } from '../context/action.ts'
import type { Context } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import { type WriteOptions, write } from '../context/write.ts'
import { rejectArgument } from '../errors/errors.ts'
import type { RequestOptions } from '../handles/options.ts'
import type { Resource, ResourceOptions } from '../handles/resource.ts'
import { hrefOf, identityOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { refine } from '../query/request.ts'
import { applySchema } from '../schema/schema.ts'

export function createResource(
  context: Context,
  entry: Entry,
  { schema, include = [], params }: ResourceOptions<unknown> = {},
  isFull = false,
): Resource {
  let href = hrefOf(entry) as string
  if (!Array.isArray(include)) rejectArgument('include', 'a list of names', include)
  const { href: _href, ...asked } = refine({ href }, { include, params })
  /** It asks for more than the href, so what other requests show of the row may not hold for it. */
  const isShaped = Object.keys(asked).length > 0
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

  async function read(signal: AbortSignal | undefined): Promise<Entry> {
    if (asked.query) checkSupport({ ...asked, href }, context.adapter.capabilities?.(href) ?? {})
    return readRow(context, href, { ...asked, signal })
  }

  function takeWritten(answer: Entry, patch: Row): Promise<Entry> {
    const row = isShaped ? writtenPartOf(answer, patch) : answer
    for (const overlay of overlays) overlay.written = { ...overlay.written, ...row }
    return take({ ...raw, ...row }, isFull && !isShaped)
  }

  async function load({ signal }: RequestOptions = {}): Promise<Entry> {
    if (isFull) return data
    // A caller with a signal may abort, so it does not share its request.
    const isShareable = signal === undefined && !isShaped
    return takeRead(isShareable ? sharedRead(context, href) : read(signal), raw)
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
    get request() {
      return { href, ...asked }
    },
    get data() {
      return data
    },
    has,
    load,
    async get(field) {
      if (isShaped || !has(field)) await load()
      return has(field) ? data[field] : undefined
    },
    reload: ({ signal } = {}) => takeRead(read(signal)),
    async update(patch, options) {
      return takeWritten(await write(context, 'update', href, patch, writeOptions(options)), patch)
    },
    async remove(options) {
      await write(context, 'remove', href, {}, writeOptions(options))
    },
    async action(name, body, options) {
      const { row, json } = await runAction(context, href, name, body, writeOptions(options))
      if (row && !isShaped) return (await takeWritten(row, {})) as never
      // The row has changed in ways that the answer does not tell, so `load` must ask again.
      isFull = false
      return (row ?? json) as never
    },
  }
}

/** A write's answer, cut to the row's identity and the fields that were sent. */
function writtenPartOf(answer: Entry, patch: Row): Entry {
  const isKept = (field: string) => Object.hasOwn(patch, field) || /^\$?href$/.test(field)
  return Object.fromEntries(Object.entries(answer).filter(([field]) => isKept(field))) as Entry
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
