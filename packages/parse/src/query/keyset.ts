import { ApiBeeError, type Row } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import { toDate } from '../rows/encode.ts'
import { BUILT_IN_FIELDS } from '../rows/paths.ts'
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

/** Moves past `late` rows, which are behind the walk, and on to the last of `rows`. */
export function advance({ order, marks }: Keyset, late: Row[], rows: Row[]): Keyset {
  const fields = markedFields(order)
  const marksOf = (list: Row[]) => list.map((row) => markOf(row, fields))
  const latest = new Map<string, Row>()
  // The walk's own mark comes again after the late ones, so that it stays the last if `rows` is empty.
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
  if (!last) return []
  const ownGroup = groupOf(last, fields)
  const firstOwn = rows.findIndex((row) => groupOf(markOf(row, fields), fields) === ownGroup)
  const suspects = firstOwn < 0 ? rows : rows.slice(0, firstOwn)
  if (suspects.length === 0) return []

  const ids = suspects.map((row) => row.objectId)
  const passedRows = not(all(remaining(keyset)))
  const backwards = await find(any([{ objectId: { $in: ids } }, passedRows]), {
    limit: ids.length + 1,
    order: keyset.order.map(reversed).join(),
  })
  const positions = backwards.map((row) => ids.indexOf(row.objectId))
  const firstPassed = positions.indexOf(-1)
  if (firstPassed < 0) return []
  const positionsAhead = positions.slice(0, firstPassed)
  return suspects.slice(0, Math.min(suspects.length, ...positionsAhead))
}

/** Whether an answer has a row that the walk stands at, unchanged, though it asked for those past it. */
export function holdsMarkedRow({ order, marks }: Keyset, rows: Row[]): boolean {
  const fields = markedFields(order)
  const marked = new Map(marks.map((mark) => [mark.objectId, JSON.stringify(mark)]))
  return rows
    .filter((row) => marked.has(row.objectId))
    .some((row) => marked.get(row.objectId) === JSON.stringify(markOf(row, fields)))
}

/** The tests that together leave the rows which the walk has not given. */
export function remaining({ order, marks }: Keyset): Constraint[] {
  const optional = order.map(fieldOf).filter((field) => !BUILT_IN_FIELDS.includes(field))
  return marks.map((mark) => {
    const group = optional.map((field) => sameKind(field, mark[field]))
    // EVERY_ROW, because Parse drops the test that a column which does not exist is empty.
    const otherGroups = group.length > 0 ? [not(all([EVERY_ROW, ...group]))] : []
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
  if (v !== VERSION || !Array.isArray(marks) || marks.length === 0 || !marks.every(isMark)) {
    return reject('was not made by parseAdapter, or is damaged')
  }
  if (`${json?.order}` !== `${order}`) reject(`is not for the order ${order}`)
  return { order, marks }
}

export function fieldOf(sortKey: string): string {
  return sortKey.replace(/^-/, '')
}

export function isDescending(sortKey: string): boolean {
  return sortKey.startsWith('-')
}

function reversed(sortKey: string): string {
  return isDescending(sortKey) ? fieldOf(sortKey) : `-${sortKey}`
}

/** The rows of a mark's group that sort after it: equal in some first keys, and beyond in the next. */
function past(mark: Row, order: string[]): Constraint {
  const valueAt = (key: string) => mark[fieldOf(key)]
  const equal = (key: string) => ({ [fieldOf(key)]: valueAt(key) })
  const beyond = (key: string) =>
    compare(fieldOf(key), isDescending(key) ? '$lt' : '$gt', valueAt(key))
  const equalOrBeyond = (key: string) =>
    compare(fieldOf(key), isDescending(key) ? '$lte' : '$gte', valueAt(key))

  const keys = order.filter((key) => valueAt(key) != null)
  const ways = keys.map((key, index) => all([...keys.slice(0, index).map(equal), beyond(key)]))
  if (keys.length <= 1) return any(ways)
  // The first test is implied by the rest, but lets the database start in an index.
  return all([equalOrBeyond(keys[0] as string), any(ways)])
}

/** The rows in which a field is set, `null` or missing, as `value` is. */
function sameKind(field: string, value: unknown): Constraint {
  if (!isSortable(field, value)) {
    rejectOrder(field, 'is not text, a number, a boolean, a date or a pointer')
  }
  if (value != null) return not({ [field]: null })
  if (field.includes('.')) return { [field]: null }
  if (value === null) return all([{ [field]: null }, { [field]: { $exists: true } }])
  return { [field]: { $exists: false } }
}

function isSortable(field: string, value: unknown): boolean {
  if (!isObject(value)) return !Array.isArray(value)
  if (field.includes('.')) return false
  return value.__type === 'Date' || value.__type === 'Pointer'
}

function markedFields(order: string[]): string[] {
  return [...new Set([...order.map(fieldOf), 'objectId'])]
}

/** Says which of a mark's fields are `null` or missing. */
function groupOf(mark: Row, fields: string[]): string {
  return fields.map((field) => (mark[field] == null ? `${mark[field]}` : '')).join()
}

function markOf(row: Row, fields: string[]): Row {
  return Object.fromEntries(fields.map((field) => [field, sortValueOf(row, field)]))
}

/** A row's value in the form that a query compares with. */
function sortValueOf(row: Row, field: string): unknown {
  const value = field.split('.').reduce<unknown>(step, row)
  if (field === 'createdAt' || field === 'updatedAt') return toDate(value as string)
  const isIncludedRow = isObject(value) && value.__type === 'Object'
  if (!isIncludedRow) return value
  return { __type: 'Pointer', className: value.className, objectId: value.objectId }
}

function step(value: unknown, key: string): unknown {
  return value && Object.hasOwn(value, key) ? (value as Row)[key] : undefined
}

function isMark(mark: unknown): mark is Row {
  return isObject(mark) && typeof mark.objectId === 'string'
}

function rejectOrder(field: string, problem: string): never {
  const message = `Cannot walk on in the order of ${field}: a value ${problem}. Sort by another field, or read numbered pages.`
  throw new ApiBeeError('unsupported', message)
}
