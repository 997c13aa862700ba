import { describe, failAt } from '../errors/errors.ts'
import type { ClientOptions, FieldNames } from '../handles/client.ts'
import { hrefOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { createRowNamer, type RowNamer } from '../identity/row-namer.ts'
import type { Batch } from '../paging/batch.ts'
import { metaOf, type WholeList } from '../paging/page-meta.ts'

/** Reads wire JSON, giving each row in it its canonical href. It never changes its input. */
export interface Reader extends Pick<RowNamer, 'recall'> {
  /** A row of `collection`, a row that was read at `own`, or with neither a row on its own. */
  row(json: unknown, collection?: string, own?: string): Entry
  /** An answer of the collection at `href`. `request` is equal for equal requests. */
  batch(json: unknown, href: string, request?: string): Batch
  /** A wire field, by the API's own name for it or else the standard one. */
  field(json: Row, name: keyof FieldNames, standard?: string): unknown
}

export function createReader(
  { adapter, fieldNames, getHref = adapter.getHref }: Omit<ClientOptions, 'expose'>,
  resolve: (href: string) => string,
): Reader {
  const field: Reader['field'] = (json, name, standard = name) =>
    json[fieldNames?.[name] ?? standard] ?? json[standard]
  const { name, recall } = createRowNamer({ field, getHref, resolve })

  function batch(json: unknown, href: string, request = ''): Batch {
    const whole = Array.isArray(json)
    const envelope: Row = whole ? envelopeOfWhole(json) : Object(json)
    const total = toCount(field(envelope, 'totalEntries', 'total_entries'))
    const rows = field(envelope, 'entries') ?? (total === 0 ? [] : undefined)
    if (!Array.isArray(rows)) rejectNonCollection(href, json)
    const perPage = toCount(field(envelope, 'perPage', 'per_page'))
    return {
      rows: name(rows, { collection: href, listing: { request } }) as Batch['rows'],
      total,
      totalPages: toCount(envelope.total_pages),
      page: toCount(field(envelope, 'page') ?? envelope.current_page),
      perPage: perPage === 0 ? null : perPage,
      offset: toCount(envelope.offset),
      hasMore: typeof envelope.has_more === 'boolean' ? envelope.has_more : null,
      next: toCursor(envelope.next),
      whole,
      meta: metaOf(envelope, Object.values(fieldNames ?? {})),
    }
  }

  return {
    field,
    batch,
    recall,
    row: (json, collection, own) => name(json, { collection, own }) as Entry,
  }
}

function envelopeOfWhole(rows: WholeList): Row {
  return { entries: rows, total_entries: rows.length, meta: rows.meta }
}

function toCount(value: unknown): number | null {
  return /^\d+$/.test(String(value)) ? Number(value) : null
}

/** A cursor may be text, a number or a link object. Any empty value means the end. */
function toCursor(next: unknown): Batch['next'] {
  if (next === undefined) return undefined
  if (typeof next === 'number') return String(next)
  return next ? hrefOf(next) : null
}

function rejectNonCollection(href: string, json: unknown): never {
  const advice = 'Is it a resource, or does it need a dialect (@api-bee/core/dialects)?'
  return failAt(href, 'bad_response', `gave ${describe(json)}, not a collection. ${advice}`)
}
