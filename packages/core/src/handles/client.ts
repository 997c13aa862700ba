import type { Adapter, Envelope } from '../adapter/types.ts'
import type { Entry, Row } from '../identity/row.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { Schema } from '../schema/schema.ts'
import type { Collection } from './collection.ts'
import type { FullOf, QueriedOf, SummaryOf } from './register.ts'
import type { Resource, ResourceOptions } from './resource.ts'

/** The API's own names for wire fields. Each is tried first, then the standard one. */
export interface FieldNames {
  /** The field that holds a row's or an envelope's href. */
  href?: string
  /** The field that holds an envelope's rows. */
  entries?: string
  /** In place of `page`. */
  page?: string
  /** In place of `per_page`. */
  perPage?: string
  /** In place of `total_entries`. */
  totalEntries?: string
}

/** Options of `createClient`. */
export interface ClientOptions<A extends Adapter = Adapter, Exposed extends keyof A = never> {
  /** Where the data comes from, such as `httpAdapter` or `memoryAdapter`. */
  adapter: A
  /** Adapter methods to put on the client. They do not touch the cache. */
  expose?: readonly Exposed[] | undefined
  /** For an API that speaks the wire format under other names. */
  fieldNames?: FieldNames | undefined
  /**
   * Gives a row its identity: an href, `null` for none, or `undefined` for the usual rules.
   * If the row has an `href` of its own, that stays and the identity goes to `$href`.
   */
  getHref?: ((row: Row, collectionHref: string) => string | null | undefined) | undefined
  /** The page size to ask for where none is given. The default is the server's own. */
  perPage?: number | undefined
  /** Tells clients apart in one cache. The default is `'default'`. */
  name?: string | undefined
}

/**
 * What `subscribe` reports. `href` is canonical, and for `create` it is the collection's. `fields`
 * is what was sent. `row` is the server's answer if that is the row, and else `fields` with the
 * row's href. If an update moved the row, `row.href` is where to.
 */
export type ClientEvent =
  | { type: 'create' | 'update'; href: string; row: Entry; fields: Row }
  | { type: 'remove'; href: string }
  | { type: 'invalidate'; href: string }
  | { type: 'reset' }

/**
 * A change that was made elsewhere, for `receive`. A create's `href` is its collection's. An
 * update's is needed only if the row has none, or has moved from there.
 */
export type PushedChange =
  | { type: 'create'; href: string; row: object }
  | { type: 'update'; href?: string | undefined; row: object }
  | { type: 'remove'; href: string }

/** What a collection can be made from: an href, an embedded envelope or array, or a Collection. */
export type CollectionSource<T = Row, Href extends string = string> =
  | Href
  | Envelope<T>
  | readonly T[]
  | { readonly kind: 'collection'; first(): Promise<Entry<T> | null> }

/** The way into an API. Making a handle sends nothing. */
export interface Client<A extends Adapter = Adapter> {
  /** Tells clients apart in one cache. */
  readonly name: string
  readonly adapter: A
  /** A lazy handle for a list. Given a Collection, it keeps the query and replaces the schema. */
  collection<T = Row, Href extends string = string>(
    source: CollectionSource<T, Href>,
    options?: {
      schema?: Schema<T> | undefined
      /** The `request` of another handle, to ask what it asks. */
      request?: Omit<CollectionRequest, 'href'> | undefined
    },
  ): Collection<QueriedOf<T, Href>, SummaryOf<T, Href>>
  /** A lazy handle for one row. Given an entry, it starts with that entry's fields. */
  resource<T = Row, Href extends string = string>(
    source: Href | { href: Href },
    options?: ResourceOptions<T>,
  ): Resource<FullOf<T, Href>>
  /** A lazy handle for an href that may be either. */
  get<T = Row>(href: string): LinkHandle<T>
  /** Reports writes, `invalidate` and `reset` until the function that it returns is called. */
  subscribe(listener: (event: ClientEvent) => void): () => void
  /** The identities of the rows, and for creates the collections, with a write not yet answered. */
  writesInFlight(): Pick<ReadonlySet<string>, 'has' | 'keys'>
  /** Tells subscribers of a change that came over a socket or the like, as of a confirmed write. */
  receive(change: PushedChange): void
  /** Tells subscribers that a row or a collection changed on the server. */
  invalidate(href: string): void
  /** Forgets cursors and ETags, drops writes not yet sent, and tells subscribers. For sign-out. */
  reset(): void
  /** When `reset` was last called, in milliseconds since 1970, for a cache that subscribes late. */
  readonly resetAt?: number | undefined
}

/** An href of unknown shape. `first` and `for await` read a collection, `get` a resource. */
export interface LinkHandle<T = Row> extends AsyncIterable<Entry<T>> {
  readonly href: string
  /** The first row, taking the href for a collection. */
  first: Collection<T>['first']
  /** A field's value, taking the href for a row. */
  get: Resource<T>['get']
  /** Reads the href once and gives the handle that fits. `kind` tells which it is. */
  resolve(): Promise<Collection<T> | Resource<T>>
}
