import type { Context } from '../context/context.ts'
import { readRow } from '../context/read-row.ts'
import { write } from '../context/write.ts'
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
  /** What the last update set, and how many reads have begun and ended. The latest to begin wins. */
  let written: Row = {}
  let begun = 0
  let taken = 0

  async function take(row: Entry, full: boolean): Promise<Entry> {
    data = schema && full ? ((await applySchema(schema, row)) as Entry) : row
    raw = row
    isFull = full
    return data
  }

  async function read(answer: Promise<Entry>, base?: Row): Promise<Entry> {
    const before = written
    const turn = ++begun
    const row = await answer
    if (turn < taken) return data
    taken = turn
    return take(
      Array.isArray(row) ? row : { ...base, ...row, ...(written !== before && written) },
      true,
    )
  }

  async function load({ signal }: RequestOptions = {}): Promise<Entry> {
    if (isFull) return data
    // A caller with a signal may abort, so it does not share its request.
    const reads: Context['reads'] = signal ? new Map() : context.reads
    const identity = identityOf(href)
    const answer =
      reads.get(identity) ??
      readRow(context, href, { signal }).finally(() => reads.delete(identity))
    reads.set(identity, answer)
    return read(answer, raw)
  }

  function onMove(to: string): void {
    href = to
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
    reload: ({ signal } = {}) => read(readRow(context, href, { signal })),
    async update(patch, { signal } = {}) {
      written = await write(context, 'update', href, patch, { signal, known: raw, onMove })
      return take({ ...raw, ...written }, isFull)
    },
    async remove({ signal } = {}) {
      await write(context, 'remove', href, {}, { signal, known: raw, onMove })
    },
  }
}
