import { failAt } from '../errors/errors.ts'
import type { CollectionRequest } from '../query/request.ts'
import { hasWeights } from '../query/search.ts'
import type { Operator, Query, Search } from '../query/types.ts'
import type { Capabilities } from './types.ts'

/** Throws `unsupported` for any part of the query that the adapter would leave out. */
export function checkSupport({ href, query = {} }: CollectionRequest, can: Capabilities): void {
  const missing = unsupportedPartOf(query, can)
  if (missing === undefined) return
  const text = `does not support ${missing}. Does it need a dialect, or params?`
  failAt(href || 'An array', 'unsupported', text)
}

export function supportsOperator({ operators }: Capabilities, name: string): boolean {
  return operators === true || Boolean(operators?.includes(name as Operator))
}

function unsupportedPartOf({ where = {}, ...others }: Query, can: Capabilities) {
  const operator = operatorsIn(where).find((name) => !supportsOperator(can, name))
  const part = Object.keys(others).find((name) => !can[name as keyof typeof others])
  return operator ?? part ?? unsupportedPartOfSearch(others.search, can)
}

function unsupportedPartOfSearch(search: Search | undefined, can: Capabilities) {
  if (search?.fields === undefined || can.search === 'weights') return undefined
  if (hasWeights(search)) return 'weights in a search'
  return can.search === 'fields' ? undefined : 'a choice of fields to search'
}

function operatorsIn(where: object): string[] {
  return Object.entries(where).flatMap(([key, test]) =>
    key[0] === '$' ? [key, ...[test].flat().flatMap(operatorsIn)] : Object.keys(test),
  )
}
