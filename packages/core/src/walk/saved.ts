import { ApiBeeError } from '../errors/errors.ts'
import type { WalkOptions } from '../handles/options.ts'
import { isObject } from '../identity/identity.ts'
import type { CollectionRequest } from '../query/request.ts'
import { TAIL } from './memory.ts'
import { fromSavedState, type SavedState, toSavedState } from './saved-state.ts'
import type { WalkState } from './state.ts'

const VERSION = 1
const LEAST_TAIL = 16
const TAIL_CHARACTERS = 1200

/** A walker as JSON. Store it whole: only `version` is meant to be read. */
export interface SavedWalker {
  /** The version of the stored format. */
  version: number
  [part: string]: unknown
}

type Options = Pick<WalkOptions, 'perPage' | 'drift' | 'concurrency'>

/** Version 1 of the format, less its version and checksum. */
interface Content extends Options {
  request: CollectionRequest
  state: SavedState
  /** The latest identities, less the `prefix` that they share. */
  tail: string[]
  prefix: string
}

/** A saved walker, opened. */
export interface Restored extends Options {
  request: CollectionRequest
  state: WalkState
  /** It was saved by a release that may have given its rows other identities. */
  hasFormerIds: boolean
}

export function toSaved(
  request: CollectionRequest,
  { perPage, drift, concurrency }: Options,
  state: WalkState,
): SavedWalker {
  if (!request.href) {
    throw new ApiBeeError('unsupported', 'A walker over rows with no href cannot be saved.')
  }
  const ids = state.recent.flat()
  const { prefix, tail } = tailOf(ids)
  const isMemoryPartial = state.isMemoryPartial || tail.length < ids.length
  const saved = toSavedState({ ...state, isMemoryPartial })
  const full: Content = { request, perPage, drift, concurrency, state: saved, prefix, tail }
  const content = JSON.parse(JSON.stringify(full))
  return { version: VERSION, ...content, checksum: checksumOf(content) }
}

export function readSaved(saved: unknown): Restored {
  let parsed = saved
  try {
    if (typeof saved === 'string') parsed = JSON.parse(saved)
  } catch (cause) {
    reject('is not JSON. Was it cut short?', cause)
  }
  if (!isObject(parsed) || typeof parsed.version !== 'number') {
    return reject('has no version. Pass what JSON.stringify(walker) gave.')
  }
  const { version, checksum, ...rest } = parsed
  if (version !== VERSION) {
    reject(`has version ${version}, and this release reads version ${VERSION}.`)
  }
  if (checksum !== checksumOf(rest)) reject('is damaged or was edited. Start a new walk.')
  const { request, perPage, drift, concurrency, state, prefix, tail } = rest as unknown as Content
  const ids = tail.map((id) => prefix + id)
  const hasFormerIds = state.extra === undefined
  return { request, perPage, drift, concurrency, state: fromSavedState(state, ids), hasFormerIds }
}

/** As many of the latest identities as fit in a small text. */
function tailOf(ids: string[]): Pick<Content, 'prefix' | 'tail'> {
  const latest = ids.slice(-TAIL)
  const prefix = sharedPrefix(latest)
  const tail = latest.map((id) => id.slice(prefix.length))
  let length = tail.join().length
  while (length > TAIL_CHARACTERS && tail.length > LEAST_TAIL) {
    length -= (tail.shift() as string).length + 1
  }
  return { prefix, tail }
}

function reject(text: string, cause?: unknown): never {
  throw new ApiBeeError('invalid_argument', `The saved walker ${text}`, cause ? { cause } : {})
}

/** The path that all the identities start with. */
function sharedPrefix(ids: string[]): string {
  let prefix = ids[0] ?? ''
  for (const id of ids) while (!id.startsWith(prefix)) prefix = prefix.slice(0, -1)
  return prefix.slice(0, prefix.lastIndexOf('/') + 1)
}

/**
 * FNV-1a. A changed digit would make a walk skip rows in silence, and no check of shape sees that.
 * Keys are sorted, since a database may store JSON in an order of its own.
 */
function checksumOf(content: unknown): string {
  const text = JSON.stringify(content, (_, value) =>
    isObject(value) && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  )
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return (hash >>> 0).toString(36)
}
