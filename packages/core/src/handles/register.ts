import type { Row } from '../identity/row.ts'
import type { Client } from './client.ts'

/**
 * Row types by collection path. Without `summary`, a list's rows have the `full` type.
 * Under `client` goes the type of the app's client, with the methods that it exposes.
 *
 * @example
 * declare module '@api-bee/core' {
 *   interface Register {
 *     '/products': { summary: ProductSummary; full: Product }
 *     client: typeof api
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications add to it
export interface Register {}

/** The client's type if one is registered, and else `Client`. */
export type RegisteredClient = Register extends { client: infer Own extends { adapter: unknown } }
  ? Own
  : Client

/** The row type of a list at `Href`: `T` if one was given, else the registered one. */
export type SummaryOf<T, Href> = Href extends keyof Register
  ? Given<T, Part<Register[Href], 'summary', Part<Register[Href], 'full', Row>> & Under<Href>>
  : T

/** What a list at `Href` can be filtered and sorted by: a registered one has its full row's fields too. */
export type QueriedOf<T, Href> = Href extends keyof Register
  ? Given<T, SummaryOf<T, Href> & Part<Register[Href], 'full', unknown>>
  : T

/** The type of the full row at `Href`: `T` if one was given, else the registered one. */
export type FullOf<T, Href> = [Registered<Href>] extends [never] ? T : Given<T, Registered<Href>>

type Given<T, Otherwise> = string extends keyof T ? Otherwise : T

// An entry's href names its collection, so that opening it finds the full type.
type Under<Path extends string> = { href: `${Bare<Path>}/${string}` }

type Bare<Href> = Href extends `${infer Path}/` ? Path : Href & string

type Registered<Href> = keyof {
  [Path in keyof Register as Bare<Href> extends `${Bare<Path>}/${string}` ? Path : never]: true
} extends infer Path
  ? Path extends keyof Register
    ? Bare<Href> extends `${Bare<Path>}/${string}/${string}`
      ? never
      : Part<Register[Path], 'full', never>
    : never
  : never

type Part<Types, Name extends string, Fallback> =
  Types extends Record<Name, infer Type> ? Type : Fallback
