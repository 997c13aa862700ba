import { isRow } from '../../query/json.ts'

const COUNT = /count|total|size|found|results|hits/i
const FAILURE = /^(errors?|error_?(code|message)|fault|exception)$/i
const LIST_NAME = /^(data|items|results?|records|rows|entries|list)$/i
const STATUS = /^(success|status|code|msg|message|errors|warnings|request_?id)$/i
const KIND = /^(kind|type|object|@type|resourceType)$/
const LIST_KIND = /(list|listresponse|collection|bundle|searchset|#\w+s)$/i

/**
 * Whether an envelope has no list because its API leaves an empty one out. It holds nothing but
 * its status, a `null` for the list, a count of 0 or a word that only a list has, and no failure.
 */
export function isEmptyList(body: unknown): boolean {
  if (!isRow(body) || statesFailure(body)) return false
  const fields = fieldsOf(body)
  if (fields.some(isFailure) || fields.some(holdsRows)) return false
  if (fields.every(([, value]) => value === null)) return true
  if (body.success === true && fields.every(([key]) => STATUS.test(key))) return true
  return [isNullList, countsNothing, deniesMore, namesList].some((isSign) => fields.some(isSign))
}

/** Some APIs refuse with a 200, beside an empty list. */
export function statesFailure(body: unknown): boolean {
  return isRow(body) && (body.ok === false || body.success === false)
}

/** A list such as `[{ rel: 'next', href }]`. */
export function isLinkList(items: unknown[]): boolean {
  const isLink = (item: unknown) =>
    isRow(item) && ('rel' in item || 'relation' in item) && !('id' in item)
  return items.length > 0 && items.every(isLink)
}

type Field = [key: string, value: unknown]

/** The values in an object and in the objects within it, and any object that reports a failure. */
function fieldsOf(holder: object): Field[] {
  return Object.entries(holder).flatMap((field): Field[] =>
    isRow(field[1]) && !isFailure(field) ? fieldsOf(field[1]) : [field],
  )
}

function isFailure([key, value]: Field): boolean {
  if (!FAILURE.test(key)) return false
  return Array.isArray(value) ? value.length > 0 : Boolean(value)
}

/** An empty list under another name shows that the dialect looks in the wrong place. */
function holdsRows([key, value]: Field): boolean {
  return !STATUS.test(key) && Array.isArray(value) && !isLinkList(value) && value.every(isRow)
}

function isNullList([key, value]: Field): boolean {
  return value === null && LIST_NAME.test(key)
}

function countsNothing([key, value]: Field): boolean {
  return COUNT.test(key) && `${value}` === '0'
}

function deniesMore([key, value]: Field): boolean {
  return value === false && /^has_?(more|next)/i.test(key)
}

function namesList([key, value]: Field): boolean {
  return KIND.test(key) && LIST_KIND.test(`${value}`)
}
