import { describe, failAt } from '../errors/errors.ts'
import type { ClientOptions, FieldNames } from '../handles/client.ts'
import { childHref, hrefOf, isObject } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import type { Batch } from '../paging/batch.ts'

/** Reads wire JSON, giving each row in it its canonical href. It never changes its input. */
export interface Reader {
  /** A row of `collection`, a row that was read at `own`, or with neither a row on its own. */
  row(json: unknown, collection?: string, own?: string): Entry
  batch(json: unknown, href: string): Batch
  /** A wire field, by the API's own name for it or else the standard one. */
  field(json: Row, name: keyof FieldNames, standard?: string): unknown
}

export function createReader(
  { adapter, fieldNames, getHref = adapter.getHref }: Omit<ClientOptions, 'expose'>,
  resolve: (href: string) => string,
): Reader {
  const field: Reader['field'] = (json, name, standard = name) =>
    json[fieldNames?.[name] ?? standard] ?? json[standard]

  function row(json: unknown, collection?: string, own?: string, depth = 0): Entry {
    // An entry that the app hands back keeps its identity. A server's row cannot bring its own.
    if (!isObject(json) || ('$href' in json && collection === undefined)) return json as Entry
    if (depth > 100) failAt('A row', 'limit', 'nests deeper than 100 levels.')
    if (Array.isArray(json)) {
      return json.map((item) => row(item, collection, undefined, depth + 1)) as never
    }

    // Whatever is nested in such a row may be its user's data too, so it is left alone.
    const chosen =
      collection === undefined ? undefined : getHref?.(json, collection.replace(/\/?(\?.*)?$/, ''))
    if (chosen !== undefined) {
      const href = chosen && (own ?? resolve(chosen))
      const isTaken = '$href' in json || ('href' in json && json.href !== href)
      return { ...json, [isTaken ? '$href' : 'href']: href } as Entry
    }

    const stated = hrefOf(field(json, 'href'))
    // Inside a row, "#intro" or "www.example.com" is its user's text.
    if (stated && depth && collection === undefined && !/^(\/|https?:)/.test(stated))
      return json as Entry
    const href = stated ? resolve(stated) : (own ?? childHref(collection, json.id))
    let result = href && href !== json.href ? { ...json, href } : json
    if ('$href' in json) result = { ...result, $href: href }
    for (const key in json) {
      const value = json[key]
      if (!isObject(value) || /^_?links$/.test(key)) continue
      // The rows of an embedded envelope belong to its href.
      const parent = stated && value === field(json, 'entries') ? href : undefined
      result = { ...result, [key]: row(value, parent, undefined, depth + 1) }
    }
    return result as Entry
  }

  function batch(json: unknown, href: string): Batch {
    const whole = Array.isArray(json)
    const envelope = Object(json) as Row
    const { next } = envelope
    const total = whole ? json.length : toCount(field(envelope, 'totalEntries', 'total_entries'))
    const rows = whole ? json : (field(envelope, 'entries') ?? (total === 0 && []))
    if (!Array.isArray(rows)) {
      const text = `gave ${describe(json)}, not a collection. Is it a resource, or does it need a dialect (@api-bee/core/dialects)?`
      failAt(href, 'bad_response', text)
    }
    return {
      rows: row(rows, href) as never,
      total,
      totalPages: toCount(envelope.total_pages),
      page: toCount(field(envelope, 'page') ?? envelope.current_page),
      perPage: toCount(field(envelope, 'perPage', 'per_page')) || null,
      offset: toCount(envelope.offset),
      next: typeof next === 'number' ? `${next}` : next || next === undefined ? hrefOf(next) : null,
      whole,
    }
  }

  return { field, row, batch }
}

function toCount(value: unknown): number | null {
  return /^\d+$/.test(value as string) ? Number(value) : null
}
