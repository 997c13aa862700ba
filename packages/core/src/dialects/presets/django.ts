import { multipartOf } from '../../http/multipart.ts'
import type { Dialect } from '../../http/types.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { holdsFile } from '../../query/files.ts'
import { kindOf } from '../../query/kind.ts'
import { pathOf } from '../paths.ts'
import { commaList, filled, plain } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { checkChoice, type DialectOptions, type Style, withOptions } from '../style/options.ts'

/** Options of `django`. */
export interface DjangoOptions extends DialectOptions {
  /** The pagination class. Left out, it is learned from each collection's first page. */
  paging?: 'page' | 'offset' | 'cursor' | undefined
  /** `false` for a router made with `trailing_slash=False`. */
  trailingSlash?: boolean | undefined
}

/** Django REST framework, with django-filter's lookups, `SearchFilter` and `OrderingFilter`. */
export function django({ paging, trailingSlash, ...options }: DjangoOptions = {}): Dialect {
  const kinds: Record<string, Style> = {
    page: { paging: ['page', 'link'], pageParam: 'page' },
    offset: { paging: ['offset', 'link'], offsetParam: 'offset', sizeParam: 'limit' },
    cursor: { paging: ['cursor'] },
  }
  checkChoice('paging', paging, ...Object.keys(kinds))
  const known = paging ? kinds[paging] : {}
  return fromStyle(withOptions({ ...djangoStyle(trailingSlash), ...known }, options))
}

export function djangoStyle(trailingSlash = true): Style {
  return {
    sizeParam: 'page_size',
    guessesSize: true,
    entries: 'results',
    total: 'count',
    nextLink: 'next',
    previousLink: 'previous',
    isUnpaged: ({ body }) => Array.isArray(body),
    urlField: 'url',
    idField: ['id', 'pk'],
    rowHref: (collection, id) => childHref(pathOf(collection) + (trailingSlash ? '/' : ''), id),
    multipart: toForm,
    where: {
      $eq: (field, value) => (value === null ? isNull(field, true) : lookup('')(field, value)),
      $lt: lookup('__lt'),
      $lte: lookup('__lte'),
      $gt: lookup('__gt'),
      $gte: lookup('__gte'),
      $startsWith: lookup('__startswith'),
      $in: (field, values) => ({ [`${nameOf(field)}__in`]: commaList(field, values) }),
      $exists: (field, exists) => isNull(field, !exists),
    },
    search: 'search',
    orderBy: (keys) => ({ ordering: keys.map(nameOf).join() }),
  }
}

/** A nested serializer reads an object from dotted names, and a JSON field only from its text. */
function toForm(body: Row): FormData {
  const form = multipartOf(body, 'dots') as FormData
  for (const [name, value] of Object.entries(body)) {
    if (kindOf(value) === 'Object' && !holdsFile(value)) form.append(name, JSON.stringify(value))
  }
  return form
}

function lookup(suffix: string) {
  const check = suffix === '__startswith' ? plain : filled
  return (field: string, value: unknown) => ({ [nameOf(field) + suffix]: check(field, value) })
}

function isNull(field: string, value: boolean) {
  return { [`${nameOf(field)}__isnull`]: value }
}

function nameOf(field: string): string {
  return field.replaceAll('.', '__')
}
