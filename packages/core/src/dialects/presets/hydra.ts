import type { Dialect, Transport } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { kindOf } from '../../query/kind.ts'
import { bracketSafe, direction, type Fields, plain } from '../query.ts'
import type { RowContext } from '../rows/options.ts'
import { relatedHref } from '../rows/read.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

/** Hydra collections in JSON-LD, with API Platform's filters. */
export function hydra(options?: DialectOptions): Dialect {
  return {
    connect: (transport, wire) =>
      fromStyle(withOptions(hydraStyle(transport), options)).connect(transport, wire),
  }
}

export function hydraStyle(transport: Transport): Style {
  // Behind a proxy, the server's IRIs may lack the path of `baseUrl`, as hrefs do.
  let irisAreHrefs = false

  /** A row as its IRI. API Platform drops a filter whose IRI it does not know, without a word. */
  function iri(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(iri)
    if (kindOf(value) !== 'Object') return value
    const row = value as Row
    if (!isReference(row)) return iris(row)
    if (row['@id']) return row['@id']
    if (irisAreHrefs || !row.href.startsWith('/')) return row.href
    const { pathname, search } = transport.url(row.href)
    return pathname + search
  }

  const iris = (fields: Row) => mapValues(fields, iri)

  return {
    headers: { accept: 'application/ld+json' },
    writeType: { create: 'application/ld+json', update: 'application/merge-patch+json' },
    sizeParam: 'itemsPerPage',
    guessesSize: true,
    entries: ['member', 'hydra:member'],
    total: ['totalItems', 'hydra:totalItems'],
    nextLink: ['view.next', 'hydra:view.hydra:next'],
    lastLink: ['view.last', 'hydra:view.hydra:last'],
    where: {
      $eq: (field, value) =>
        value === null ? exists(field, false) : { [bracketSafe(field)]: plain(field, iri(value)) },
      $in: (field, values) => ({
        [`${bracketSafe(field)}[]`]: plain(field, iri(values)),
      }),
      $lt: range('lt', 'strictly_before'),
      $lte: range('lte', 'before'),
      $gt: range('gt', 'strictly_after'),
      $gte: range('gte', 'after'),
      $exists: exists,
    },
    orderBy: (keys) =>
      Object.fromEntries(
        keys.map(direction).map(([field, order]) => [`order[${bracketSafe(field)}]`, order]),
      ),
    fields: properties,
    row(sent, context) {
      const row = identify(sent, context)
      if (`${row['@id']}`.startsWith('/')) irisAreHrefs = row.href === row['@id']
      return row
    },
    writeBody: iris,
  }
}

/** A row that was read, or a bare `{ href }`. Any other object may have an `href` of its own. */
function isReference(row: Row): row is Row & { href: string } {
  if (typeof row.href !== 'string') return false
  return Boolean(row['@id']) || Object.keys(row).length === 1
}

/** `a` as `properties[]=a`, and `b.c` as `properties[b][]=c`. */
function properties(names: string[]): Fields {
  const lists: Record<string, unknown[]> = {}
  for (const name of names.filter((each) => each !== 'href')) {
    const path = bracketSafe(name).split('.')
    const leaf = path.pop()
    const key = `properties${path.map((part) => `[${part}]`).join('')}[]`
    lists[key] = [...(lists[key] ?? []), leaf]
  }
  return lists
}

function range(forNumbers: string, forDates: string) {
  return (field: string, value: unknown) => {
    const name = /^\d{4}-\d\d-\d\d/.test(`${value}`) ? forDates : forNumbers
    return { [`${bracketSafe(field)}[${name}]`]: plain(field, value) }
  }
}

function exists(field: string, value: unknown) {
  return { [`exists[${bracketSafe(field)}]`]: value }
}

function mapValues(row: Row, map: (value: unknown) => unknown): Row {
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [key, map(value)]))
}

function identify(row: Row, context: RowContext, own = `${row['@id']}`): Row {
  function visit(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(visit)
    return isRow(value) ? identify(value, context, own) : value
  }
  const { '@context': _, ...rest } = row
  const fields = mapValues(rest, visit)
  const id = row['@id']
  // A blank node's id changes with each answer and leads nowhere.
  const isAddress = typeof id === 'string' && !/^_:|\/\.well-known\/genid\//.test(id)
  return isAddress ? { ...fields, href: relatedHref(id, own, context) } : fields
}
