import type { Entry, Row } from '../identity/row.ts'
import type { Page } from '../paging/page.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { FieldPath, Filter, Params, SearchOptions, SortKey } from '../query/types.ts'
import type { Schema } from '../schema/schema.ts'
import type { Client } from './client.ts'
import type { PageOptions, RequestOptions, WalkOptions } from './options.ts'

/**
 * A lazy, immutable handle for a list: each refinement returns a new one. Queries are typed by
 * `T`, and rows come out as `Shown`, which `fields` narrows.
 */
export interface Collection<T = Row, Shown = T> extends AsyncIterable<Entry<Shown>> {
  readonly kind: 'collection'
  /** It is empty for rows that came as an array, or in an envelope with no href. */
  readonly href: string
  readonly client: Client
  /** What it asks for, as plain JSON. */
  readonly request: CollectionRequest
  /** What checks each row before it is handed out. */
  readonly schema: Schema | undefined

  /** Keeps the rows that match this filter and all earlier ones. */
  where(filter: Filter<T> | undefined): Collection<T, Shown>
  /** Replaces the text search, which is the API's own. Blank text is no search. */
  search(text: string | null | undefined, options?: SearchOptions<T>): Collection<T, Shown>
  /** Replaces the order: `orderBy('-price', 'title')`. */
  orderBy(...keys: SortKey<T>[]): Collection<T, Shown>
  /** Asks for these fields only. Rows keep their identity. */
  fields<Name extends FieldPath<T>>(...names: Name[]): Collection<T, Projection<T, Name>>
  /** Asks for these links to come with their fields. */
  include(...names: FieldPath<T>[]): Collection<T, Shown>
  /** Adds the API's own parameters. `null` takes one out again. */
  params(params: Params | undefined): Collection<T, Shown>
  /** Leaves out the first rows. Pages and totals count from there. */
  skip(count: number): Collection<T, Shown>

  /** One page, counted from 1. `Meta` types its `meta`. */
  page<Meta>(page?: number, options?: PageOptions): Promise<Page<Shown, OrRow<Meta>>>
  /** The page if it came embedded, without a request and before any schema. Otherwise `null`. */
  peek(page?: number, options?: Pick<PageOptions, 'perPage'>): Page | null
  /** The first row, or `null` if there is none. */
  first(options?: RequestOptions): Promise<Entry<Shown> | null>
  /** The last row, or `null` if there is none. Without a total it walks the collection. */
  last(options?: RequestOptions): Promise<Entry<Shown> | null>
  /** The first `count` rows, or all if there are fewer. */
  take(count: number, options?: WalkOptions): Promise<Entry<Shown>[]>
  /** The total. It walks the collection only if the API states none. */
  count(options?: RequestOptions): Promise<number>
  /** The row with this id, whether or not it matches `where`. */
  getOne<Full = Shown>(id: string | number, options?: RequestOptions): Promise<Entry<Full> | null>
  /** The rows with these ids in the order asked, `null` for a missing one, in few requests. */
  getMany(
    ids: Iterable<string | number>,
    options?: RequestOptions,
  ): Promise<(Entry<Shown> | null)[]>

  /** Every row, a page at a time. `for await` on the collection does the same. */
  entries(options?: WalkOptions): AsyncGenerator<Entry<Shown>, void>
  /** Every page that has rows, numbered as they are handed out, or one empty page. */
  pages<Meta>(options?: WalkOptions): AsyncGenerator<Page<Shown, OrRow<Meta>>, void>
  /** Every row, with six pages in flight. */
  toArray(options?: WalkOptions): Promise<Entry<Shown>[]>

  /** Adds a row and returns it as the server made it. */
  create(attributes: Partial<T> | (Partial<T> & Row), options?: RequestOptions): Promise<Entry<T>>
}

type OrRow<Given> = unknown extends Given ? Row : Given

type Projection<T, Name> = Pick<T, (Name extends `${infer Head}.${string}` ? Head : Name) & keyof T>
