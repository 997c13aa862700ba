import { ApiBeeError, identityOf, type Row } from '@api-bee/core'
import { checkField, hrefOf } from '../rows/paths.ts'
import { acl } from './acl.ts'
import { chosen, type Grantee, keyOf, keysOf, type Viewer } from './grantee.ts'

/** What class-level permissions allow or deny. */
export type Operation = 'find' | 'get' | 'count' | 'create' | 'update' | 'delete' | 'addField'

/** Also any signed-in user, or the users that a row's `field` points at. */
type ClassGrantee = Grantee | 'authenticated' | { field: string }

type Rule = { pointerFields?: string[]; [key: string]: boolean | string[] | undefined }

/** The `classLevelPermissions` of a Parse schema. */
export type ClassPermissionsJson = { [O in Operation]?: Rule } & {
  readUserFields?: string[]
  writeUserFields?: string[]
  protectedFields?: Record<string, string[]>
}

/** What users may do with a class. Each change returns new permissions. */
export interface ClassPermissions {
  /** Lets a grantee do these operations, beside any that they may. */
  allow(grantee: ClassGrantee, ...operations: [Operation, ...Operation[]]): ClassPermissions
  /** Takes back what `allow` gave this grantee: every operation, unless some are named. */
  revoke(grantee: ClassGrantee, ...operations: Operation[]): ClassPermissions
  /** Sets a grantee's `protectedFields`. An empty list shows them what is hidden from others. */
  hide(grantee: ClassGrantee, fields: readonly string[]): ClassPermissions
  /**
   * With a row, its ACL and pointers count too. Without, the question is whether the class could
   * hold a row for which the answer is yes. `null` is a visitor who is not signed in.
   */
  can(user: Viewer | null | undefined, operation: Operation, row?: object): boolean
  /** The fields that every matching pattern hides. `{ field }` patterns need the row. */
  hiddenFields(user: Viewer | null | undefined, row?: object): string[]
  /** The value for a schema's `classLevelPermissions`. */
  toJSON(): ClassPermissionsJson
}

const OPERATIONS = ['find', 'get', 'count', 'create', 'update', 'delete', 'addField'] as const

/**
 * Class-level permissions from a schema's JSON. With none, the master-only ones to build on.
 *
 * @example classPermissions().allow('public', 'find', 'get').allow({ field: 'owner' }, 'update')
 */
export function classPermissions(given: ClassPermissionsJson = {}): ClassPermissions {
  const denied = Object.fromEntries(OPERATIONS.map((operation) => [operation, {}]))
  const text = JSON.stringify({ ...denied, ...given })
  const json: ClassPermissionsJson = JSON.parse(text)

  return Object.freeze<ClassPermissions>({
    allow: (grantee, first, ...more) => change(json, grantee, [first, ...more], true),
    revoke: (grantee, ...operations) => change(json, grantee, operations, false),
    hide(grantee, fields) {
      if (!Array.isArray(fields)) {
        throw new ApiBeeError('invalid_argument', 'hide() takes an array of field names.')
      }
      const field = fieldOf(grantee)
      const key = field ? `userField:${field}` : nameOf(grantee, 'authenticated')
      return classPermissions({
        ...json,
        protectedFields: { ...json.protectedFields, [key]: fields },
      })
    },
    can: (user, operation, row) => can(json, user, operation, row),
    hiddenFields: (user, row) => hiddenFields(json, user, row),
    toJSON: () => JSON.parse(text),
  })
}

function can(
  json: ClassPermissionsJson,
  user: Viewer | null | undefined,
  operation: Operation,
  row: object | undefined,
): boolean {
  chosen([operation], OPERATIONS)
  const rule = json[operation] ?? {}
  const granted = keysOf(user).some((key) => rule[key] === true)
  const signedIn = Boolean(user) && rule.requiresAuthentication === true
  if (operation === 'create') return granted || signedIn

  if (row && !acl(row).can(user, accessOf(operation))) return false
  if (granted) return true
  // Pointer permissions narrow what `requiresAuthentication` allows, but not a grant by name.
  const fields = pointerFieldsOf(json, operation)
  if (!user || fields.length === 0) return signedIn
  return !row || fields.some((field) => pointsAt(row, field, user))
}

function hiddenFields(
  json: ClassPermissionsJson,
  user: Viewer | null | undefined,
  row: object | undefined,
): string[] {
  const keys = keysOf(user).concat(user ? 'authenticated' : [])
  const patterns = Object.entries(json.protectedFields ?? {})
  const byName = patterns.filter(([key]) => keys.includes(key))
  const byPointer = patterns.filter(([key]) => {
    const [, field] = key.split(/^userField:/)
    return field && user && row && pointsAt(row, field, user)
  })
  // To Parse, a pointer's pattern can only show again what another pattern hides.
  const hidden = byName[0]?.[1] ?? []
  return hidden.filter((field) =>
    [...byName, ...byPointer].every(([, list]) => list.includes(field)),
  )
}

function change(
  json: ClassPermissionsJson,
  grantee: ClassGrantee,
  operations: Operation[],
  allowed: boolean,
): ClassPermissions {
  const changed = chosen(operations, OPERATIONS)
  const field = fieldOf(grantee)
  if (field && allowed && changed.includes('create')) {
    throw new ApiBeeError('invalid_argument', 'Parse cannot allow create by a field of the row.')
  }
  // JSON leaves out what is `undefined`.
  const flag = allowed ? true : undefined
  // The two grouped lists are spelled out per operation, so that one of them can be revoked.
  const { readUserFields, writeUserFields, ...next } = json
  for (const operation of OPERATIONS) {
    const rule = { ...json[operation] }
    const fields = new Set(pointerFieldsOf(json, operation))
    if (changed.includes(operation)) {
      if (!field) rule[nameOf(grantee, 'requiresAuthentication')] = flag
      else if (allowed) fields.add(field)
      else fields.delete(field)
    }
    next[operation] = { ...rule, pointerFields: fields.size > 0 ? [...fields] : undefined }
  }
  return classPermissions(next)
}

function pointerFieldsOf(json: ClassPermissionsJson, operation: Operation): string[] {
  if (operation === 'create') return []
  const grouped = json[`${accessOf(operation)}UserFields`]
  return [...(json[operation]?.pointerFields ?? []), ...(grouped ?? [])]
}

function accessOf(operation: Operation): 'read' | 'write' {
  return ['find', 'get', 'count'].includes(operation) ? 'read' : 'write'
}

function pointsAt(row: object, field: string, user: Viewer): boolean {
  const values = [(row as Row)[field]].flat().filter((value) => typeof value === 'object')
  return values.some((value) => identityOf(value) === hrefOf('_User', user.id))
}

function fieldOf(grantee: ClassGrantee): string | undefined {
  const { field } = (grantee ?? {}) as { field?: string }
  return field === undefined ? undefined : checkField(field)
}

function nameOf(grantee: ClassGrantee, authenticated: string): string {
  return grantee === 'authenticated' ? authenticated : keyOf(grantee as Grantee)
}
