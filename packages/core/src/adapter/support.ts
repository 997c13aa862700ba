import { failAt } from '../errors/errors.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { Operator } from '../query/types.ts'
import type { Capabilities } from './types.ts'

/** Throws `unsupported` for any part of the query that the adapter would leave out. */
export function checkSupport({ href, query = {} }: CollectionRequest, can: Capabilities): void {
  const { where = {}, ...others } = query
  const missing =
    operatorsIn(where).find(
      (name) => can.operators !== true && !can.operators?.includes(name as Operator),
    ) ?? Object.keys(others).find((part) => !can[part as keyof typeof others])
  if (missing)
    failAt(
      href || 'An array',
      'unsupported',
      `does not support ${missing}. Does it need a dialect, or params?`,
    )
}

function operatorsIn(where: object): string[] {
  return Object.entries(where).flatMap(([key, test]) =>
    key[0] === '$' ? [key, ...[test].flat().flatMap(operatorsIn)] : Object.keys(test),
  )
}
