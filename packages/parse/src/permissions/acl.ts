import { ApiBeeError } from '@api-bee/core'
import { chosen, type Grantee, keyOf, keysOf, type Viewer } from './grantee.ts'

type Access = 'read' | 'write'

/** A row's `ACL` field. */
export type AclJson = Record<string, { read?: boolean; write?: boolean }>

/** Who may read and write one row. Each change returns a new ACL. */
export interface Acl {
  /** Gives a grantee these kinds of access, beside any that they have. */
  allow(grantee: Grantee, ...access: [Access, ...Access[]]): Acl
  /** Takes back what `allow` gave this grantee: both kinds of access, unless one is named. */
  revoke(grantee: Grantee, ...access: Access[]): Acl
  /** `null` is a visitor who is not signed in. */
  can(user: Viewer | null | undefined, access: Access): boolean
  /** Nothing is granted, so only the master key has access. */
  readonly isMasterOnly: boolean
  /** The value for a row's `ACL` field. */
  toJSON(): AclJson
}

const ACCESS = ['read', 'write'] as const

/**
 * A loaded row's ACL, which is public if it has none. `acl()` is the master-only one to build on.
 *
 * @example songs.create({ ACL: acl().allow('public', 'read').allow({ role: 'Admin' }, 'write').toJSON() })
 */
export function acl(...row: [row?: object | null | undefined]): Acl {
  if (!row.length) return aclFrom({})
  const { ACL, createdAt } = (row[0] ?? {}) as { ACL?: AclJson; createdAt?: string }
  if (ACL) return aclFrom(JSON.parse(JSON.stringify(ACL)))
  if (createdAt) return aclFrom({ '*': { read: true, write: true } })
  // A bare pointer, or a row still being read or created. Asking happens while rendering.
  return { can: () => false, isMasterOnly: false, allow: unknown, revoke: unknown, toJSON: unknown }
}

// To build on a guess, and save the result, could publish the row or lock its users out.
function unknown(): never {
  throw new ApiBeeError(
    'invalid_argument',
    'This row is not loaded, so its ACL is unknown. Give acl() a whole row, or no argument.',
  )
}

function aclFrom(grants: AclJson): Acl {
  function change(grantee: Grantee, kinds: Access[], allowed: boolean): Acl {
    const key = keyOf(grantee)
    const changed = chosen(kinds, ACCESS)
    const kept = ACCESS.filter((kind) => (changed.includes(kind) ? allowed : grants[key]?.[kind]))
    const next = { ...grants, [key]: Object.fromEntries(kept.map((kind) => [kind, true])) }
    if (!kept.length) delete next[key]
    return aclFrom(next)
  }

  return Object.freeze<Acl>({
    allow: (grantee, first, ...more) => change(grantee, [first, ...more], true),
    revoke: (grantee, ...kinds) => change(grantee, kinds, false),
    can(user, access) {
      chosen([access], ACCESS)
      return keysOf(user).some((key) => grants[key]?.[access] === true)
    },
    isMasterOnly: !Object.values(grants).some(({ read, write }) => read || write),
    toJSON: () => JSON.parse(JSON.stringify(grants)),
  })
}
