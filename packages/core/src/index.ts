export { type Meta, withMeta } from './adapter/meta.ts'
export type {
  Adapter,
  Capabilities,
  Envelope,
  Group,
  GroupRequest,
  Paging,
  ReadRequest,
  WriteRequest,
} from './adapter/types.ts'
export { type AggregateOptions, aggregate, distinct } from './aggregate/aggregate.ts'
export { removeMany, updateMany } from './bulk/bulk.ts'
export type { BulkOptions, BulkProgress, BulkResult, BulkRows } from './bulk/types.ts'
export { createClient } from './client/client.ts'
export { createOrUpdate, findOrCreate } from './collection/upsert.ts'
export { ApiBeeError, type ErrorCode, type ErrorDetails, isApiBeeError } from './errors/errors.ts'
export { type FieldErrors, fieldErrors } from './errors/field-errors.ts'
export type {
  Client,
  ClientEvent,
  ClientOptions,
  CollectionSource,
  FieldNames,
  LinkHandle,
  PushedChange,
} from './handles/client.ts'
export type { Collection } from './handles/collection.ts'
export type {
  Drift,
  PageOptions,
  RequestOptions,
  WalkOptions,
  WalkProgress,
} from './handles/options.ts'
export type {
  FullOf,
  QueriedOf,
  Register,
  RegisteredClient,
  SummaryOf,
} from './handles/register.ts'
export type { Resource, ResourceOptions } from './handles/resource.ts'
export { httpAdapter } from './http/http-adapter.ts'
export type {
  Dialect,
  HttpAdapter,
  HttpAdapterOptions,
  HttpRequest,
  HttpResponse,
  RetryOptions,
  StatusRules,
  Transport,
} from './http/types.ts'
export { identityOf } from './identity/identity.ts'
export type { Entry, Row } from './identity/row.ts'
export {
  type MemoryAdapter,
  type MemoryAdapterOptions,
  memoryAdapter,
} from './memory/memory-adapter.ts'
export { pageCount, pageOffset } from './paging/geometry.ts'
export type { Page } from './paging/page.ts'
export { matchesFilter } from './query/match.ts'
export type { CollectionRequest } from './query/request.ts'
export type {
  Condition,
  FieldPath,
  Filter,
  Operator,
  Params,
  PlainParams,
  Query,
  Search,
  SearchOptions,
  SortKey,
  Where,
} from './query/types.ts'
export { applySchema, type Schema } from './schema/schema.ts'
export type { SavedWalker } from './walk/saved.ts'
export { createWalker, type ResumeOptions, resumeWalker, type Walker } from './walk/walker.ts'
