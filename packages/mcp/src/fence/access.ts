import { ApiBeeError, type Capabilities, type Client } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Settings } from '../server/settings.ts'
import type { Caller, Level } from '../server/types.ts'
import type { Fence } from './declare.ts'
import { samePath } from './href.ts'
import { hrefOf, isObject } from './json.ts'

export interface Asker {
  settings: Settings
  caller: Caller
}

/** What a tool asks of a caller and a collection. */
export interface Needs {
  name: string
  level: Level
  /** It changes rows, so a read-only collection refuses it. */
  writes?: boolean
  /** The one collection that it acts on. */
  collection?: string | undefined
}

export const ANONYMOUS: Caller = { id: 'anonymous' }

const LEVELS: readonly Level[] = ['read', 'write', 'admin']

/** The checks that need no request. Real calls and `wouldPermit` both go through here. */
export function authorize(asker: Asker, tool: Needs, collection: string): Fence
export function authorize(asker: Asker, tool: Needs, collection?: string): Fence | undefined
export function authorize(asker: Asker, tool: Needs, collection = tool.collection) {
  const levels = { server: asker.settings.level, caller: asker.caller.level ?? 'admin' }
  for (const [whose, level] of Object.entries(levels)) {
    if (reaches(level, tool.level)) continue
    refuse('unsupported', `${tool.name} needs the ${tool.level} level. This ${whose} has ${level}.`)
  }
  if (collection === undefined) return undefined

  const fence = findFence(asker, collection)
  if (!isOpen(asker, fence)) {
    refuse('unsupported', `${fence.name} needs a caller with a tenant. Ask the user to sign in.`)
  }
  if (tool.collection && tool.collection !== fence.name) {
    refuse('unsupported', `${tool.name} acts only on ${tool.collection}.`)
  }
  if (tool.writes && fence.writable.length === 0) {
    refuse('unsupported', `${fence.name} is read-only.`)
  }
  return fence
}

export function reaches(level: Level, needed: Level): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(needed)
}

export function isOpen({ caller }: Asker, fence: Fence): boolean {
  return !fence.tenant || caller.tenant !== undefined
}

export function openFences(asker: Asker): Fence[] {
  return [...asker.settings.fences.values()].filter((fence) => isOpen(asker, fence))
}

export function clientOf({ caller, settings }: Asker): Client {
  return caller.client ?? settings.client
}

export async function capabilitiesOf(
  call: Asker & { signal: AbortSignal },
  fence: Fence,
): Promise<Capabilities> {
  const { adapter } = clientOf(call)
  const href = adapter.resolve?.(fence.href) ?? fence.href
  await adapter.discover?.(href, { signal: call.signal })
  return adapter.capabilities?.(href) ?? {}
}

/** `identify` often passes on what a header or `_meta` held, so its answer is checked. */
export function checkCaller(caller: Caller): Caller {
  const { id, level } = caller
  const given = caller.tenant === '' ? undefined : (caller.tenant ?? undefined)
  const href = isObject(given) && hrefOf(given)
  const tenant = href ? { href } : given
  const fault =
    (!(id && typeof id === 'string') && 'an id, as text') ||
    (!(tenant === undefined || typeof tenant === 'string' || Number.isFinite(tenant) || href) &&
      'a tenant that is text, a number or { href }') ||
    (!(level === undefined || LEVELS.includes(level)) && 'a level of read, write or admin')
  if (fault) throw new ApiBeeError('config', `identify must return a caller with ${fault}.`)
  return { ...caller, tenant }
}

// `mcpAdapter` knows a collection by its href, and two that share one by `/name`.
function findFence(asker: Asker, given: string): Fence {
  const { fences } = asker.settings
  const isAt = ({ href }: Fence) => samePath(clientOf(asker), href, given)
  const at = [...fences.values()].filter(isAt)
  const fence =
    fences.get(given) ?? (at.length === 1 ? at[0] : fences.get(given.replace(/^\//, '')))
  if (fence) return fence
  const open = openFences(asker)
  const sharing = open.filter(isAt).map(({ name }) => `/${name}`)
  if (sharing.length) {
    refuse('invalid_argument', `That path names no one collection. Use: ${sharing.join(', ')}.`)
  }
  const names = open.map(({ name }) => name)
  return refuse('not_found', `There is no such collection. Use one of: ${names.join(', ')}.`)
}
