export {
  type ParseAdapter,
  type ParseAdapterOptions,
  parseAdapter,
} from './adapter/parse-adapter.ts'
export { type SubscribeOptions, subscribe } from './live/subscribe.ts'
export { type Acl, type AclJson, acl } from './permissions/acl.ts'
export {
  type ClassPermissions,
  type ClassPermissionsJson,
  classPermissions,
  type Operation,
} from './permissions/class-permissions.ts'
export type { Grantee, Viewer } from './permissions/grantee.ts'
export { type FieldGuards, guardFields } from './permissions/guard-fields.ts'
export { readClassPermissions } from './permissions/read-class-permissions.ts'
export { type AggregateOptions, aggregate, distinct, type Group } from './read/aggregate.ts'
export { pointingAt } from './relations/pointing-at.ts'
export { type Relation, relation, type StagedChanges } from './relations/relation.ts'
export { batch, transaction, type Write, type WriteResult } from './write/batch.ts'
export { increment } from './write/increment.ts'
export { updateAll } from './write/update-all.ts'
