import type { Client } from '@api-bee/core'

/** Raise it only together with a migration of persisted caches. */
const FORMAT_VERSION = 1

/**
 * `request` is JSON text, because React Query's hash of an object loses a key named `__proto__`.
 * A resource has no `page`, and a `request` only if it asks for more than its href.
 */
export type Key = readonly [
  prefix: 'api-bee',
  version: number,
  name: string,
  kind: 'page' | 'infinite' | 'resource',
  identity: string,
  request?: string,
  page?: number,
]

/** A key, with a name for each part. */
export interface KeyParts {
  clientName: string
  kind: 'page' | 'infinite' | 'resource'
  /** The identity of the href that is read. */
  identity: string
  request: string | undefined
  page: number | undefined
  /** What all pages of one list have in common. */
  groupId: string
}

type Rest = Key extends readonly [unknown, unknown, unknown, ...infer Parts] ? Parts : never

export function toKey({ name }: Pick<Client, 'name'>, ...rest: Rest): Key {
  return ['api-bee', FORMAT_VERSION, name, ...rest]
}

export function partsOf(key: Key): KeyParts {
  const [, , clientName, kind, identity, request, page] = key
  const groupId = request === undefined ? identity : `${identity} ${request}`
  return { clientName, kind, identity, request, page, groupId }
}

export function isKeyOf(clientName: string, key: readonly unknown[]): key is Key {
  return ['api-bee', FORMAT_VERSION, clientName].every((part, index) => key[index] === part)
}
