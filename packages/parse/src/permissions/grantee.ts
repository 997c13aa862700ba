import { ApiBeeError } from '@api-bee/core'

/** Whom a permission is for: everyone, one user by `objectId`, or a role by name. */
export type Grantee = 'public' | { user: string } | { role: string }

/** A signed-in user, with the names of all their roles, inherited ones included. */
export interface Viewer {
  /** The user's `objectId`. */
  id: string
  roles?: readonly string[] | undefined
}

// Parse keeps these beside user ids, so an id that spells one would grant more than was meant.
const NOT_AN_ID = /^(|\*|authenticated|requiresAuthentication|pointerFields|(role|userField):.*)$/s

/** The key under which Parse stores a grantee's permissions. */
export function keyOf(grantee: Grantee): string {
  if (grantee === 'public') return '*'
  const { user, role } = (grantee ?? {}) as { user?: unknown; role?: unknown }
  if (role === undefined && typeof user === 'string' && !NOT_AN_ID.test(user)) return user
  if (user === undefined && typeof role === 'string' && /^[\w -]+$/.test(role))
    return `role:${role}`
  const expected = "'public', { user: objectId } or { role: name }"
  const given = JSON.stringify(grantee)
  throw new ApiBeeError('invalid_argument', `A grantee must be ${expected}, not ${given}.`)
}

/** Every key whose permissions apply to a viewer. */
export function keysOf(viewer: Viewer | null | undefined): string[] {
  if (!viewer) return ['*']
  if (typeof viewer.id !== 'string' || !Array.isArray(viewer.roles ?? [])) {
    throw new ApiBeeError('invalid_argument', 'A user must be { id, roles?: string[] } or null.')
  }
  return ['*', viewer.id, ...(viewer.roles ?? []).map((role) => `role:${role}`)]
}

/** The names given, or all that are known if none was. */
export function chosen<Name extends string>(
  names: readonly Name[],
  known: readonly Name[],
): readonly Name[] {
  for (const name of names) {
    if (known.includes(name)) continue
    throw new ApiBeeError('invalid_argument', `"${name}" is not one of ${known.join(', ')}.`)
  }
  return names.length ? names : known
}
