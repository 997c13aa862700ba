import type { Context } from '../context/context.ts'
import { failAt, rejectArgument } from '../errors/errors.ts'
import type { Collection } from '../handles/collection.ts'
import { withoutQuery } from '../identity/href.ts'
import { hrefOf, identityOf, isObject } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { Where } from '../query/types.ts'
import { verdictOn } from '../query/verdict.ts'

/** A row to write to. */
export interface Target {
  href: string
  known: Row
}

const ADVICE = 'Nothing was written. Read the rows, check them, and pass the rows themselves.'
/** The parts of a request that a row can be checked against, or that pick no rows. */
const CHECKABLE = ['href', 'where', 'orderBy', 'fields', 'include']

export function isCollection(rows: unknown): rows is Collection {
  return isObject(rows) && rows.kind === 'collection' && typeof rows.toArray === 'function'
}

/** Each row once, under its canonical href. Throws if any has none. */
export function targetsOf(context: Context, rows: unknown): Target[] {
  if (!isObject(rows) || !(Symbol.iterator in rows)) {
    rejectArgument('The rows', 'a list of hrefs or entries, or a Collection', rows)
  }
  const byIdentity = new Map<unknown, Target>()
  for (const given of rows as Iterable<unknown>) {
    const row = isObject(given) ? context.row(given) : undefined
    const href = context.resolve((row ?? given) as string)
    const identity = identityOf(href)
    if (!byIdentity.has(identity)) byIdentity.set(identity, { href, known: row ?? { href } })
  }
  return [...byIdentity.values()]
}

/** Every row of a collection, if each shows that it belongs. A server may ignore a filter. */
export async function checkedRowsOf(
  context: Context,
  collection: Collection,
  signal: AbortSignal | undefined,
): Promise<Entry[]> {
  const { href, request } = collection
  const part = uncheckablePartOf(request)
  if (part)
    failAt(href, 'unsupported', `has ${part}, which no row can be checked against. ${ADVICE}`)
  // With no schema, so that rows are checked as the server sent them.
  const rows = await context.client.collection(collection).toArray({ signal })
  for (const row of rows) checkRow(href, row, request.query?.where ?? {})
  return rows
}

function uncheckablePartOf({ query, ...request }: CollectionRequest): string | undefined {
  if (request.href.includes('?')) return 'params in its href'
  return Object.keys({ ...request, ...query }).find((part) => !CHECKABLE.includes(part))
}

function checkRow(href: string, row: Entry, where: Where): void {
  const verdict = verdictOn(row, where)
  const name = withoutQuery(hrefOf(row) ?? 'a row')
  if (verdict.kind === 'contradicts') {
    const text = `returned ${name}, which does not match the filter on ${verdict.field}. Does the server ignore it?`
    failAt(href, 'bad_response', `${text} ${ADVICE}`)
  }
  if (verdict.kind === 'unknown') {
    const text = `returned ${name} with no ${verdict.field} to check the filter by.`
    failAt(href, 'unsupported', `${text} ${ADVICE}`)
  }
}
