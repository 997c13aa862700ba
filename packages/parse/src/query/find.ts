import { ApiBeeError, type PlainParams, type ReadRequest } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import { BUILT_IN_FIELDS, checkField } from '../rows/paths.ts'
import { type Constraint, EVERY_ROW } from './constraint.ts'
import { toConstraint } from './filter.ts'
import { fieldOf, isDescending } from './keyset.ts'

/** A read of a list, in Parse's terms. */
export interface Find {
  where: Constraint[]
  /** Ends with `objectId`, because ties would lose rows between pages. Empty if by distance. */
  order: string[]
  /** Everything else that is sent. */
  params: PlainParams
  /** Fields that were fetched only to make the cursor. */
  borrowed: string[]
}

const MANAGED = ['limit', 'skip', 'count', 'order', 'keys']

export function toFind(href: string, request: ReadRequest, defaultOrder: string): Find {
  const { where: filter, orderBy, fields, include = [] } = request.query ?? {}
  const raw = rawWheres(href, request.params)
  const where = [filter ? toConstraint(filter) : EVERY_ROW, ...raw]

  // Parse sorts by distance itself, and on MongoDB an order would replace that.
  const byDistance = JSON.stringify(raw).includes('"$nearSphere":')
  const order = byDistance && !orderBy ? [] : withoutTies(orderBy ?? [defaultOrder])
  const borrowed = fields ? sortFieldsBeside([...fields, ...include], order) : []

  const params = shapeParams(href, request, borrowed)
  if (order.length > 0) params.order = order.join()
  return { where, order: byDistance ? [] : order, params, borrowed }
}

/** The parameters that say what each row holds, and the raw ones other than `where`. */
export function shapeParams(href: string, request: ReadRequest, more: string[] = []): PlainParams {
  const { fields, include = [] } = request.query ?? {}
  const { where, ...params } = { ...Object.fromEntries(searchOf(href)), ...request.params }
  const managed = MANAGED.find((name) => name in params)
  if (managed) {
    const message = `parseAdapter sets "${managed}" itself. Use perPage, skip(), count(), orderBy() or fields().`
    throw new ApiBeeError('invalid_argument', message, { href })
  }
  const included = [...include.map(checkField), ...[params.include ?? []].flat()]
  if (included.length > 0) params.include = included.join()
  if (fields) params.keys = [...fields.map(checkField), ...include.map(rootOf), ...more].join()
  return params
}

/** The fields that an order needs, and that Parse would not send with those asked for. */
function sortFieldsBeside(asked: string[], order: string[]): string[] {
  const sent = [...asked.map(rootOf), ...BUILT_IN_FIELDS]
  return order.map(rootOf).filter((name) => !sent.includes(name))
}

function withoutTies(orderBy: string[]): string[] {
  // In the last key's direction, so that one index serves and the reverse order is the reverse.
  const tieBreaker = isDescending(orderBy.at(-1) ?? '') ? '-objectId' : 'objectId'
  const keys = new Map<string, string>()
  for (const key of [...orderBy, tieBreaker]) {
    const field = checkField(fieldOf(key))
    if (!keys.has(field) && !keys.has('objectId')) keys.set(field, key)
  }
  return [...keys.values()]
}

function rawWheres(href: string, params: PlainParams = {}): Constraint[] {
  const texts = [...searchOf(href).getAll('where'), ...[params.where ?? []].flat()]
  return texts.flatMap((text) => {
    let json: unknown
    try {
      json = JSON.parse(text as string)
    } catch {}
    if (isObject(json)) return Object.entries(json).map(([key, test]) => ({ [key]: test }))
    const message = 'params.where must be JSON text: JSON.stringify({ tags: { $all: tags } }).'
    throw new ApiBeeError('invalid_argument', message, { href })
  })
}

function searchOf(href: string): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(href)?.[1])
}

function rootOf(key: string): string {
  return fieldOf(key).replace(/\..*/s, '')
}
