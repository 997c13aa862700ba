import type { Capabilities } from '../adapter/types.ts'
import { ApiBeeError } from '../errors/errors.ts'
import type { Operator, Query, Search, Where } from '../query/types.ts'

/** Parameters by name. In a query string an array repeats its name. */
export type Fields = Record<string, unknown>

/** A parameter's name with `{field}` in it, or a function that gives the parameters for a test. */
type Spelling = string | ((field: string, value: unknown) => Fields)

/** A parameter that takes names joined by commas, or a function. `listed` is false for one row. */
type ListSpelling = string | ((names: string[], href: string, listed: boolean) => Fields)

/** A parameter that takes the text, or a function that gives the parameters for a search. */
type SearchSpelling =
  string | ((text: string, options: { fields: Search['fields']; href: string }) => Fields)

/** How an API spells queries. What is left out is `unsupported`, never ignored. */
export interface QuerySyntax {
  /** By operator, as in `{ $eq: '{field}', $gte: '{field}_min' }`, or one function for it all. */
  where?: { [O in Operator]?: Spelling } | ((where: Where) => Fields) | undefined
  /** The operators that a `where` function can express. The default is all. */
  operators?: readonly Operator[] | undefined
  /** A parameter that takes `-price,title`, or a function of those keys. */
  orderBy?: ListSpelling | undefined
  /** A parameter that takes the text of a search, or a function of that text. */
  search?: SearchSpelling | undefined
  /** What a `search` function can express besides the text. The default is nothing. */
  searchTakes?: 'fields' | 'weights' | undefined
  /** A parameter that takes names joined by commas, or a function. Keep the row's identity. */
  fields?: ListSpelling | undefined
  /** A parameter that takes names joined by commas, or a function. */
  include?: ListSpelling | undefined
}

/** The syntax, and what only presets say about queries. */
export interface QueryStyle extends QuerySyntax {
  /** Spells `fields` and `include` at once, for an API that has one parameter for both. */
  selection?: ((query: Query) => Fields) | undefined
}

type Test = [field: string, operator: Operator, value: unknown]
type SortKey = [field: string, order: 'asc' | 'desc']

export function queryCapabilities(syntax: QueryStyle): Capabilities {
  return {
    operators: operatorsOf(syntax),
    search: searchOf(syntax),
    orderBy: Boolean(syntax.orderBy),
    fields: Boolean(syntax.fields ?? syntax.selection),
    include: Boolean(syntax.include ?? syntax.selection),
  }
}

/** The parameters of a query. */
export function queryFields(
  syntax: QueryStyle,
  href: string,
  query: Query = {},
  listed = true,
): Fields {
  function listFields(part: 'orderBy' | 'fields' | 'include'): Fields {
    const names = query[part]
    const spelling = syntax[part]
    if (!names?.length) return {}
    if (typeof spelling === 'string') return { [spelling]: names.join() }
    if (spelling) return spelling(names, href, listed)
    if (syntax.selection && part !== 'orderBy') return syntax.selection(query)
    return cannotExpress(part)
  }

  const filter = query.where ? whereFields(syntax, query.where) : {}
  const search = query.search ? searchFields(syntax, href, query.search) : {}
  const lists = [listFields('orderBy'), listFields('fields'), listFields('include')]
  return mergeFields([filter, search, ...lists])
}

function searchOf({ search, searchTakes }: QuerySyntax): Capabilities['search'] {
  return typeof search === 'function' ? (searchTakes ?? true) : Boolean(search)
}

function searchFields({ search }: QuerySyntax, href: string, { text, fields }: Search): Fields {
  if (!search) return cannotExpress('a search')
  return typeof search === 'string' ? { [search]: text } : search(text, { fields, href })
}

function operatorsOf({ where, operators }: QuerySyntax): Capabilities['operators'] {
  if (!where) return []
  if (typeof where === 'function') return operators ?? true
  return [...Object.keys(where), '$and'] as Operator[]
}

function whereFields({ where: syntax = {} }: QuerySyntax, where: Where): Fields {
  if (typeof syntax === 'function') return syntax(where)
  const parts = testsIn(where).map(([field, operator, value]) => {
    const spelling = syntax[operator] ?? cannotExpress(`${operator} on ${field}`)
    if (typeof spelling === 'function') return spelling(field, value)
    const name = spelling.replace('{field}', () => bracketSafe(field))
    return { [name]: plain(field, value) }
  })
  return mergeFields(parts)
}

/** The tests of a filter that is one conjunction. */
export function testsIn(where: Where): Test[] {
  return Object.entries(where).flatMap(([field, tests = {}]) => {
    if (field === '$and') return (tests as Where[]).flatMap(testsIn)
    if (field.startsWith('$')) cannotExpress(field)
    return Object.entries(tests).map((test) => [field, ...test] as Test)
  })
}

/** Joins parameters. Where one would replace another, a part of the query would be lost. */
export function mergeFields(parts: Fields[]): Fields {
  const merged = new Map<string, unknown>()
  for (const [name, value] of parts.flatMap(Object.entries)) {
    if (value === undefined) continue
    const clashes = merged.has(name) && JSON.stringify(merged.get(name)) !== JSON.stringify(value)
    if (clashes) cannotExpress(`two values for its ${name} parameter`)
    merged.set(name, value)
  }
  return Object.fromEntries(merged)
}

/** Checks that a value has a spelling in a query string, where `null` or `[]` would vanish. */
export function plain(field: string, value: unknown): unknown {
  const items = [value].flat()
  if (field === 'href') cannotExpress('a test of href')
  if (!items.length) cannotExpress(`an empty list for ${field}`)
  if (items.includes(null)) cannotExpress(`null for ${field}`)
  if (items.some((item) => typeof item === 'object')) cannotExpress(`an object for ${field}`)
  return value
}

/** As `plain`, for a server that reads an empty value as no filter, and would send every row. */
export function filled(field: string, value: unknown): unknown {
  if (value === '') cannotExpress(`empty text for ${field}`)
  return plain(field, value)
}

/** A list as `a,b`, which has no way to hold a comma. */
export function commaList(field: string, values: unknown): string {
  const items = plain(field, values) as unknown[]
  if (items.some((item) => `${item}`.includes(','))) cannotExpress(`a comma in a list for ${field}`)
  return filled(field, items.join()) as string
}

/** A name to put in brackets, where one that has its own would name another parameter. */
export function bracketSafe(field: string): string {
  if (/[[\]]/.test(field)) cannotExpress(`the field name ${field}`)
  return field
}

/** `-price` as `['price', 'desc']`. */
export function direction(key: string): SortKey {
  return key.startsWith('-') ? [key.slice(1), 'desc'] : [key, 'asc']
}

export function singleSort([key = '', ...others]: string[]): SortKey {
  if (others.length) cannotExpress('an order by several fields')
  return direction(key)
}

/** Ends an order with a unique field. A database may put tied rows on two pages, or on none. */
export function withTieBreak(keys: string[], unique: string | undefined): string[] {
  if (!unique || keys.some((key) => direction(key)[0] === unique)) return keys
  return [...keys, unique]
}

/** The fields to ask for: the row's key too, and not `href`, which is ours. */
export function withKey(names: string[], key: string | undefined): string[] {
  const wanted = names.filter((name) => name !== 'href')
  return key && !wanted.includes(key) ? [...wanted, key] : wanted
}

/** `a.b` as `a` and `a.b`. */
export function withAncestors(path: string): string[] {
  const names = path.split('.')
  return names.map((_, index) => names.slice(0, index + 1).join('.'))
}

export function cannotExpress(what: string): never {
  const advice = "Use params() for the API's own syntax."
  throw new ApiBeeError('unsupported', `The dialect cannot express ${what}. ${advice}`)
}
