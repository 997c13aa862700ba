import { ApiBeeError } from '../../errors/errors.ts'
import type { Dialect } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { holdsFile, isFile } from '../../query/files.ts'
import { isRow } from '../../query/json.ts'
import { type BracketSyntax, bracketFilter } from '../filters/brackets.ts'
import { TREE_OPERATORS } from '../filters/tree.ts'
import { bracketSafe, commaList, type Fields, withKey, withTieBreak } from '../query.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const FILTERS: BracketSyntax = {
  parameter: 'where',
  groups: { and: 'and', or: 'or' },
  // biome-ignore format: pairs read better in rows
  operators: {
    eq: 'equals', ne: 'not_equals', in: 'in', notIn: 'not_in',
    lt: 'less_than', lte: 'less_than_equal', gt: 'greater_than', gte: 'greater_than_equal',
  },
  nulls: { null: ['exists', false], notNull: ['exists', true] },
  nestsNames: false,
  joinsLists: true,
  reservedText: /^null$/,
  limits: { items: 20, depth: 10 },
}

/** Payload 3's REST API, with a `baseUrl` that ends in `/api`. */
export function payload(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(payloadStyle(), options))
}

function payloadStyle(): Style {
  return {
    paging: ['page'],
    pageParam: 'page',
    sizeParam: 'limit',
    entries: 'docs',
    total: 'totalDocs',
    page: 'page',
    perPage: 'limit',
    hasMore: 'hasNextPage',
    resource: ({ body }) => (isWriteAnswer(body) ? body.doc : body),
    where: (where) => bracketFilter(FILTERS, where),
    operators: TREE_OPERATORS.filter((operator) => operator !== '$startsWith'),
    orderBy: (keys) => ({ sort: commaList('the order', withTieBreak(keys, 'id')) }),
    fields: (names) => select(withKey(names, 'id')),
    multipart: toUpload,
  }
}

/** A write is answered with `{ doc, message }`. A row may have a field of that name, and has an id. */
function isWriteAnswer(body: unknown): body is Row {
  return isRow(body) && isRow(body.doc) && !('id' in body)
}

function select(names: string[]): Fields {
  const parameter = (name: string) => `select[${bracketSafe(name).split('.').join('][')}]`
  return Object.fromEntries(names.map((name) => [parameter(name), true]))
}

/** An upload collection takes one `file`, and the other fields as JSON. */
function toUpload({ file, ...fields }: Row): FormData {
  if (!isFile(file) || holdsFile(fields)) {
    throw new ApiBeeError('unsupported', 'Payload takes one file, in the field named file.')
  }
  const form = new FormData()
  form.append('_payload', JSON.stringify(fields))
  form.append('file', file)
  return form
}
