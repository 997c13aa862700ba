/** Every filter operator. */
export type Operator =
  | '$eq'
  | '$ne'
  | '$lt'
  | '$lte'
  | '$gt'
  | '$gte'
  | '$in'
  | '$nin'
  | '$exists'
  | '$startsWith'
  | '$contains'
  | '$containsPrefix'
  | '$and'
  | '$or'
  | '$not'

/** A field of `T`, or a dotted path into one (`'shop.name'`). */
export type FieldPath<T> = FieldName<T> | `${NestedName<T>}.${string}`

type FieldName<T> = (keyof T & string) | 'href'

type NestedName<T> = {
  [K in keyof T & string]-?: NonNullable<T[K]> extends string | number | boolean ? never : K
}[keyof T & string]

/** A field to sort by, with `-` in front for descending order. */
export type SortKey<T> = FieldPath<T> | `-${FieldPath<T>}`

// Dates travel as ISO text, so a text field can be compared with one.
type Operand<V> = V extends readonly (infer Item)[]
  ? Operand<Item>
  : V extends { href: string }
    ? { href: string }
    : string extends V
      ? V | Date
      : V

/** The tests that a filter can put to one field. All that are given must hold. */
export interface Condition<V = unknown> {
  /** Equal to this. `null` also matches a missing field. */
  $eq?: Operand<V> | null | undefined
  $ne?: Operand<V> | null | undefined
  $lt?: Operand<V> | undefined
  $lte?: Operand<V> | undefined
  $gt?: Operand<V> | undefined
  $gte?: Operand<V> | undefined
  /** Equal to one of these. */
  $in?: readonly (Operand<V> | null)[] | undefined
  /** Equal to none of these. */
  $nin?: readonly (Operand<V> | null)[] | undefined
  /** Whether the field has a value other than `null`. */
  $exists?: boolean | undefined
  /** The text begins with this, in the same case. */
  $startsWith?: string | undefined
  /** The text has each of these whole words, in any case. */
  $contains?: string | undefined
  /** Each of these words starts a word of the text, in any case. */
  $containsPrefix?: string | undefined
}

/** Which rows to keep: `{ color: 'red', price: { $gte: 10 } }`. `undefined` tests nothing. */
export type Filter<T = Record<string, unknown>> = {
  [K in FieldPath<T>]?: K extends keyof T
    ? Operand<T[K]> | Condition<T[K]> | null | undefined
    : unknown
} & {
  $and?: readonly Filter<T>[] | undefined
  $or?: readonly Filter<T>[] | undefined
  $not?: Filter<T> | undefined
}

/**
 * A filter as adapters get it: plain JSON with sorted keys, dates as ISO text, and every field's
 * test spelled out (`{ color: { $eq: 'red' } }`). All of its keys must hold.
 */
export interface Where {
  $and?: Where[]
  $or?: Where[]
  $not?: Where
  [field: string]: Condition | Where | Where[] | undefined
}

/** What a read asks for besides paging. A part that is absent was not asked for. */
export interface Query {
  where?: Where
  /** Fields by priority, each with `-` in front for descending order. */
  orderBy?: string[]
  /** The adapter returns these and whatever identifies the row. */
  fields?: string[]
  /** The links that should come with their fields. */
  include?: string[]
  search?: Search
}

/** A text search as adapters get it. */
export interface Search {
  /** As the user typed it, trimmed and never blank. */
  text: string
  /** Where to look, each field with a weight above 0. Without it, the API chooses. */
  fields?: Record<string, number>
}

/** Options of `search`. */
export interface SearchOptions<T = Record<string, unknown>> {
  /** Where to look, and how much a match there counts: `{ title: 3, body: 1 }`. */
  fields?: { [Field in FieldPath<T>]?: number | undefined } | undefined
}

type Param = string | number | boolean

/** Raw parameters, sent as they are. An array repeats its key, and a date goes as ISO text. */
export type Params = Record<string, Param | Date | readonly (Param | Date)[] | null | undefined>

/** `Params` as adapters get them. */
export type PlainParams = Record<string, Param | Param[]>
