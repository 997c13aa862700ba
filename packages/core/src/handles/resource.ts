import type { Entry, Row } from '../identity/row.ts'
import type { CollectionRequest } from '../query/request.ts'
import type { Params } from '../query/types.ts'
import type { Schema } from '../schema/schema.ts'
import type { RequestOptions } from './options.ts'

/** Options of `api.resource`. `include` and `params` go with each read, and with no write. */
export interface ResourceOptions<T = Row> {
  /** Checks the row once it is loaded, and gives it its type. */
  schema?: Schema<T> | undefined
  /** Links that should come with their fields. */
  include?: readonly string[] | undefined
  /** The API's own parameters, such as a language. */
  params?: Params | undefined
}

/** A lazy handle for one row. */
export interface Resource<T = Row> {
  readonly kind: 'resource'
  /** It follows the row if an update changes the row's id or href. */
  readonly href: string
  /** What it asks for, as plain JSON. */
  readonly request: Omit<CollectionRequest, 'skip'>
  /** What is known now. A schema has checked it only once the row is loaded. */
  readonly data: Entry<Partial<T>>
  /** Whether the field is known now. `false`, `0`, `''` and `null` are values. */
  has(field: keyof T & string): boolean
  /** The field's value. The row is loaded only if the field is missing, and only once. */
  get<Field extends keyof T & string>(field: Field): Promise<T[Field]>
  /** The full row, read once. */
  load(options?: RequestOptions): Promise<Entry<T>>
  /** The full row, read again. */
  reload(options?: RequestOptions): Promise<Entry<T>>
  /** Changes the given fields, and returns all that is then known of the row. */
  update(patch: Partial<T>, options?: RequestOptions): Promise<Entry<T>>
  remove(options?: RequestOptions): Promise<void>
  /**
   * Posts `body` to the row's href plus `/name`, and invalidates the row. Returns the answer, or
   * like `update` all that is known of the row if that is what the server answered with.
   */
  action<Result = unknown>(name: string, body?: unknown, options?: RequestOptions): Promise<Result>
}
