import { ApiBeeError, type Capabilities, type Client } from '@api-bee/core'
import { refuse } from '../server/refusal.ts'
import type { Settings } from '../server/settings.ts'
import type { Caller, Level } from '../server/types.ts'
import type { Fence } from './declare.ts'
import { samePath } from './href.ts'
import { hrefOf, isObject } from './json.ts'

/** Who asks, and of which server. */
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

/** Whether a caller may see any of a collection. */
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
  if (typeof id !== 'string' || id === '') rejectCaller('an id, as text')
  const tenant = checkTenant(caller.tenant)
  if (level !== undefined && !LEVELS.includes(level)) {
    rejectCaller('a level of read, write or admin')
  }
  return { ...caller, tenant }
}

/** An empty tenant is none, and a whole row is cut to its href. */
function checkTenant(tenant: unknown): Caller['tenant'] {
  if (tenant == null || tenant === '') return undefined
  if (typeof tenant === 'string') return tenant
  if (typeof tenant === 'number' && Number.isFinite(tenant)) return tenant
  const href = isObject(tenant) ? hrefOf(tenant) : undefined
  return href ? { href } : rejectCaller('a tenant that is text, a number or { href }')
}

function rejectCaller(lacking: string): never {
  throw new ApiBeeError('config', `identify must return a caller with ${lacking}.`)
}

// `mcpAdapter` knows a collection by its href, and two that share one by `/name`.
function findFence(asker: Asker, given: string): Fence {
  const { fences } = asker.settings
  const isAt = ({ href }: Fence) => samePath(clientOf(asker), href, given)
  const byName = fences.get(given)
  if (byName) return byName
  const [atHref, ...othersAtHref] = [...fences.values()].filter(isAt)
  if (atHref && othersAtHref.length === 0) return atHref
  const bySlashName = fences.get(given.replace(/^\//, ''))
  if (bySlashName) return bySlashName

  const open = openFences(asker)
  const sharing = open.filter(isAt).map(({ name }) => `/${name}`)
  if (sharing.length > 0) {
    refuse('invalid_argument', `That path names no one collection. Use: ${sharing.join(', ')}.`)
  }
  const names = open.map(({ name }) => name)
  return refuse('not_found', `There is no such collection. Use one of: ${names.join(', ')}.`)
}
