import { ApiBeeError, type Row } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import { toDate } from '../rows/encode.ts'
import { all, any, type Constraint, compare, EVERY_ROW, not } from './constraint.ts'

/**
 * How far a walk has come.
 *
 * PostgreSQL sorts missing values last, MongoDB first, and a client cannot ask which it has. Both
 * agree on rows that lack the same keys, though. So a walk keeps a mark for each such group: the
 * sort values of the group's last row. What remains is every row past its own group's mark.
 */
export interface Keyset {
  /** Sort keys, with `-` for descending. `objectId` is the last. */
  order: string[]
  /** The last one is that of the last row given. */
  marks: Row[]
}

const VERSION = 1
const ALWAYS_SET = ['objectId', 'createdAt', 'updatedAt']

/** Moves past `late` rows, which are behind the walk, and on to the last of `rows`. */
export function advance({ order, marks }: Keyset, late: Row[], rows: Row[]): Keyset {
  const fields = markedFields(order)
  const marksOf = (list: Row[]) => list.map((row) => markOf(row, fields))
  const latest = new Map<string, Row>()
  for (const mark of [...marks, ...marksOf(late), ...marks.slice(-1), ...marksOf(rows)]) {
    const group = groupOf(mark, fields)
    latest.delete(group)
    latest.set(group, mark)
  }
  return { order, marks: [...latest.values()] }
}

/**
 * The rows at the head of an answer that were put behind the walk, past the mark of a group that it
 * has left. Only the server can tell them from the start of the next group: going backwards, it
 * gives them after a row that the walk has passed.
 */
export async function lateRows(
  keyset: Keyset,
  rows: Row[],
  find: (where: Constraint, params: { limit: number; order: string }) => Promise<Row[]>,
): Promise<Row[]> {
  const fields = markedFields(keyset.order)
  const last = keyset.marks.at(-1)
  const own = rows.findIndex(
    (row) => !last || groupOf(markOf(row, fields), fields) === groupOf(last, fields),
  )
  const ids = rows.slice(0, own < 0 ? undefined : own).map((row) => row.objectId)
  if (!ids.length) return []

  const backwards = await find(any([{ objectId: { $in: ids } }, not(all(remaining(keyset)))]), {
    limit: ids.length + 1,
    order: keyset.order.map((key) => (key[0] === '-' ? fieldOf(key) : `-${key}`)).join(),
  })
  const places = backwards.map((row) => ids.indexOf(row.objectId))
  const passed = places.indexOf(-1)
  return passed < 0 ? [] : rows.slice(0, Math.min(ids.length, ...places.slice(0, passed)))
}

/** Whether an answer has a row that the walk stands at, unchanged, though it asked for those past it. */
export function holdsMarkedRow({ order, marks }: Keyset, rows: Row[]): boolean {
  const fields = markedFields(order)
  const marked = new Map(marks.map((mark) => [mark.objectId, JSON.stringify(mark)]))
  return rows
    .filter((row) => marked.has(row.objectId))
    .some((row) => marked.get(row.objectId) === JSON.stringify(markOf(row, fields)))
}

export function remaining({ order, marks }: Keyset): Constraint[] {
  const optional = order.map(fieldOf).filter((field) => !ALWAYS_SET.includes(field))
  return marks.map((mark) => {
    const group = optional.map((field) => sameKind(field, mark[field]))
    // EVERY_ROW, because Parse drops the test that a column which does not exist is empty.
    const otherGroups = group.length ? [not(all([EVERY_ROW, ...group]))] : []
    return any([...otherGroups, past(mark, order)])
  })
}

/**
 * PostgreSQL sorts a `null` inside an object apart from a missing value, and no query can tell the
 * two apart, so a walk past either could lose rows. A `null` is the least of the two, if there is one.
 */
export async function checkNestedNulls(
  { order, marks }: Keyset,
  findLeastEmpty: (field: string) => Promise<Row[]>,
): Promise<void> {
  for (const field of order.map(fieldOf)) {
    if (!field.includes('.') || marks.every((mark) => mark[field] != null)) continue
    const [least] = await findLeastEmpty(field)
    if (least && markOf(least, [field])[field] === null) rejectOrder(field, 'is a nested null')
  }
}

/** Cursors are kept in saved walkers, so a change to their form needs a new version. */
export function toCursor({ order, marks }: Keyset): string {
  return JSON.stringify({ v: VERSION, order, marks })
}

export function fromCursor(cursor: string, order: string[]): Keyset {
  let json: Row | undefined
  try {
    json = JSON.parse(cursor)
  } catch {}
  const reject = (problem: string): never => {
    throw new ApiBeeError('invalid_argument', `This cursor ${problem}. Start the walk again.`)
  }
  const { v, marks } = json ?? {}
  if (typeof v === 'number' && v > VERSION) reject('is from a newer @api-bee/parse')
  if (v !== VERSION || !Array.isArray(marks) || !marks.length || !marks.every(isMark)) {
    return reject('was not made by parseAdapter, or is damaged')
  }
  if (`${json?.order}` !== `${order}`) reject(`is not for the order ${order}`)
  return { order, marks }
}

export function fieldOf(sortKey: string): string {
  return sortKey.replace(/^-/, '')
}

function past(mark: Row, order: string[]): Constraint {
  const keys = order.filter((key) => mark[fieldOf(key)] != null)
  const beyond = (key: string, orEqual: '' | 'e' = '') =>
    compare(fieldOf(key), `$${key[0] === '-' ? 'lt' : 'gt'}${orEqual}`, mark[fieldOf(key)])
  const equal = (key: string) => ({ [fieldOf(key)]: mark[fieldOf(key)] })
  const steps = keys.map((key, at) => all([...keys.slice(0, at).map(equal), beyond(key)]))
  // The first test is implied by the rest, but lets the database start in an index.
  return keys.length > 1 ? all([beyond(keys[0] as string, 'e'), any(steps)]) : any(steps)
}

function sameKind(field: string, value: unknown): Constraint {
  const nested = field.includes('.')
  if (isObject(value) ? nested || !isDateOrPointer(value) : Array.isArray(value)) {
    rejectOrder(field, 'is not text, a number, a boolean, a date or a pointer')
  }
  if (value != null) return not({ [field]: null })
  if (nested) return { [field]: null }
  return value === null
    ? all([{ [field]: null }, { [field]: { $exists: true } }])
    : { [field]: { $exists: false } }
}

function markedFields(order: string[]): string[] {
  return [...new Set([...order.map(fieldOf), 'objectId'])]
}

function groupOf(mark: Row, fields: string[]): string {
  return fields.map((field) => (mark[field] == null ? `${mark[field]}` : '')).join()
}

function markOf(row: Row, fields: string[]): Row {
  const pairs = fields.map((field) => {
    const value = field.split('.').reduce<unknown>(step, row)
    if (field === 'createdAt' || field === 'updatedAt') return [field, toDate(value as string)]
    const isIncluded = isObject(value) && value.__type === 'Object'
    const { className, objectId } = isIncluded ? value : ({} as Row)
    return [field, isIncluded ? { __type: 'Pointer', className, objectId } : value]
  })
  return Object.fromEntries(pairs)
}

function step(value: unknown, key: string): unknown {
  return value && Object.hasOwn(value, key) ? (value as Row)[key] : undefined
}

function isMark(mark: unknown): mark is Row {
  return isObject(mark) && typeof mark.objectId === 'string'
}

function isDateOrPointer(value: Row): boolean {
  return value.__type === 'Date' || value.__type === 'Pointer'
}

function rejectOrder(field: string, problem: string): never {
  const message = `Cannot walk on in the order of ${field}: a value ${problem}. Sort by another field, or read numbered pages.`
  throw new ApiBeeError('unsupported', message)
}
