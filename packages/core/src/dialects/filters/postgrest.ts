import type { Query, Where } from '../../query/types.ts'
import { cannotExpress, type Fields, withAncestors } from '../query.ts'
import { conditionsOf, isGroup, type Test, type Tree, type Value } from './tree.ts'

const RESERVED_PARAMETER = /^(select|order|limit|offset|and|or|not|columns|on_conflict)$/
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u
const PLAIN_VALUE = /^[\p{L}\p{N}_-]+$/u

/** `price=gte.10` for each plain test, and `and=(…)` or `or=(…)` for the rest. */
export function postgrestFilter(where: Where): Fields {
  const columns = new Map<string, string[]>()
  const others: Tree[] = []
  for (const part of conditionsOf(where)) {
    if (isGroup(part) || !canBeParameter(part.field)) others.push(part)
    // Here a value runs to the parameter's end, and quotes would be a part of it.
    else columns.set(part.field, [...(columns.get(part.field) ?? []), operation(part, String)])
  }
  return { ...Object.fromEntries(columns), ...logicParameter(others) }
}

/** A full-text search of the columns named, in the syntax of a web search, which takes any text. */
export function postgrestSearch(text: string, fields: string[]): Fields {
  const [first = cannotExpress('a search with no fields, as in { fields: { body: 1 } }')] = fields
  if (fields.length === 1 && canBeParameter(first)) return { [first]: `wfts.${text}` }
  return { or: `(${fields.map((field) => `${column(field)}.wfts.${literal(text)}`).join()})` }
}

/** `select`, where `shop.name` is `shop(name)` and an included `shop` is `shop(*)`. */
export function postgrestSelect({ fields = ['*'], include = [] }: Query): string {
  const isNarrowed = (name: string) => fields.some((field) => field.startsWith(`${name}.`))
  const embedded = include.flatMap(withAncestors).filter((name) => !isNarrowed(name))
  const paths = [...fields, ...embedded.map((name) => `${name}.*`)]
  return selectList(paths.map((path) => path.split('.')))
}

/** A column's name, quoted unless it is a plain word. */
export function column(field: string): string {
  // A filter on an embedded table would narrow the embedded rows, and keep all of ours.
  if (field.includes('.') || field === 'href') cannotExpress(`a test or an order of ${field}`)
  return PLAIN_NAME.test(field) ? field : quote(field)
}

function logicParameter(parts: Tree[]): Fields {
  const [first] = parts
  if (!first) return {}
  if (parts.length === 1 && isGroup(first)) return { [first.kind]: logicList(first.parts) }
  return { and: logicList(parts) }
}

function logicList(parts: Tree[]): string {
  const spelled = parts.map((part) => {
    if (isGroup(part)) return part.kind + logicList(part.parts)
    return `${column(part.field)}.${operation(part, literal)}`
  })
  return `(${spelled.join()})`
}

function operation(test: Test, spell: (value: Value) => string): string {
  switch (test.kind) {
    case 'null':
      return 'is.null'
    case 'notNull':
      return 'not.is.null'
    case 'in':
      return `in.(${test.values.map(literal).join()})`
    case 'notIn':
      return `not.in.(${test.values.map(literal).join()})`
    case 'startsWith':
      return prefixMatch(test.text, spell)
    case 'notStartsWith':
      return `not.${prefixMatch(test.text, spell)}`
    case 'ne':
      return `neq.${spell(test.value)}`
    default:
      return `${test.kind}.${spell(test.value)}`
  }
}

/** In `like`, every `*` is a wildcard and cannot be escaped. A regular expression can hold one. */
function prefixMatch(text: string, spell: (value: Value) => string): string {
  if (!text.includes('*')) return `like.${spell(`${text.replace(/[%_\\]/g, '\\$&')}*`)}`
  return `match.${spell(`^${text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`)}`
}

function selectList(paths: string[][]): string {
  const heads = new Set(paths.map(([head = '']) => head))
  const items = [...heads].map((head) => {
    const inner = paths.filter((path) => path[0] === head && path.length > 1)
    if (inner.length) return `${column(head)}(${selectList(inner.map((path) => path.slice(1)))})`
    return head === '*' ? head : column(head)
  })
  return items.join()
}

function canBeParameter(field: string): boolean {
  return PLAIN_NAME.test(field) && !RESERVED_PARAMETER.test(field)
}

function literal(value: Value): string {
  return PLAIN_VALUE.test(`${value}`) ? `${value}` : quote(`${value}`)
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}
