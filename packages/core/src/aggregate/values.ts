import { ApiBeeError } from '../errors/errors.ts'
import { withoutQuery } from '../identity/href.ts'
import { hrefOf } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import { readPath } from '../query/json.ts'

const DECIMAL = /^-?\d+(\.\d+)?$/
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/

/** The value of a field or a dotted path, or `null` if the row has none. */
export function valueIn(row: Row, path: string): unknown {
  // A link that was not loaded may well have the value, so it must not count as having none.
  function rejectBareLink(holder: Row): undefined {
    if (holder === row || !isBareLink(holder)) return undefined
    return reject(row, path, 'lies behind a link that is not loaded. Use include()')
  }
  return readPath(row, path, rejectBareLink) ?? null
}

/** Many APIs send money and other decimals as text. */
export function numberIn(row: Row, path: string): number | null {
  const value = valueIn(row, path)
  if (value === null) return null
  if (Number.isFinite(value)) return value as number
  if (typeof value === 'string' && DECIMAL.test(value)) return Number(value)
  return reject(row, path, 'is not a number')
}

export function dateIn(row: Row, path: string): Date | null {
  const value = valueIn(row, path)
  if (value === null) return null
  const date = typeof value === 'string' ? parseDate(value) : value
  const isValid = date instanceof Date && !Number.isNaN(date.getTime())
  return isValid ? date : reject(row, path, 'is not a date')
}

/** A time with no zone is in UTC, so that every machine makes the same groups. */
function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? []
  // `Date` would take February 31 for a day in March.
  if (day === undefined || !new Date(day).toJSON()?.startsWith(day)) return undefined
  return new Date(`${day}T${time}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`)
}

function isBareLink(value: Row): boolean {
  return hrefOf(value) !== undefined && Object.keys(value).length === 1
}

function reject(row: Row, path: string, problem: string): never {
  const href = hrefOf(row)
  const name = withoutQuery(href ?? 'a row')
  throw new ApiBeeError('invalid_argument', `${path} of ${name} ${problem}.`, { href })
}
