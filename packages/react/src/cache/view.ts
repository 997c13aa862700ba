// What the cache knows about each query beyond React Query's state. It holds no data of its own.
import type { CollectionRequest, Row } from '@api-bee/core'
import type { Query } from '@tanstack/react-query'
import { collectionOf, hasQuery, isHomeOf, pathOf, topicOfList } from './hrefs.ts'
import type { KeyParts } from './keys.ts'
import { eachRow } from './rows.ts'

/** One query: a page, a feed or an opened row. */
export interface View extends KeyParts {
  query: Query
  group: Group
  /** The query's data as it was indexed. */
  data: unknown
  /** The copies in each of its top-level rows. */
  copies: Map<Row, Copy[]>
  /** When the data was asked for, or 0 if that is unknown. */
  askedAt: number
  landedAt: number
  /** Whether this store saw the server give the data. */
  isFirstHand: boolean
  /** When it was last found to need another read. */
  staleAt: number
  /** The total that the server last gave, and the span of time in which it counted. */
  count?: { total: number; askedAt: number; landedAt: number } | undefined
  /** Values of rows at their own href that it disagreed with, and is being read again to test. */
  doubts: Map<string, Row>
  /** The rows that are being removed and that its total still counts. */
  leaving: Set<string>
  /** How its data and rows last looked under the pending writes. */
  overlaid: WeakMap<object, { version: number; shown: unknown }>
  /** The opened row has gone to another href, so this one may come to mean another row. */
  hasMoved: boolean
  /** A removal has shifted the rows of this feed since it was read. */
  hasLostRows: boolean
  /** For a row that has not been read: what the answers to writes said of it. */
  written?: { row: Row; at: number }
}

/** The views that share an href and a request, such as the pages of one list. */
export interface Group {
  id: string
  path: string
  isList: boolean
  request: Partial<CollectionRequest>
  /** The request has parts that could change the values in its rows, such as a currency. */
  isTailored: boolean
  /** A component shows its `meta`, such as facet counts, which a change of any row may alter. */
  isMetaShown: boolean
  views: Set<View>
  /** The kinds of row that it may list. */
  topics: Set<string>
  /** What a second read showed of fields that had disagreed with their row. */
  fieldKinds: Map<string, FieldKind>
}

/** An `own` field has a value of the view's own, like an excerpt. A `shared` one has the row's. */
export type FieldKind = 'own' | 'shared'

/**
 * How far a copy can be trusted to have its row's own values, from most to least: read at the
 * row's href, listed in its collection, listed at another path, or under params or in another row.
 */
export type Standing = 'opened' | 'home' | 'elsewhere' | 'tailored'

/** One appearance of a row in a view. */
export interface Copy {
  view: View
  row: Row
  identity: string
  /** The top-level row that it is, or is nested in. */
  root: Row
  standing: Standing
}

/** The parts of a query that choose rows and fields, and leave their values alone. */
const NEUTRAL_QUERY_PARTS = ['where', 'orderBy', 'fields', 'include']

export function createView(query: Query, parts: KeyParts, group: Group): View {
  return {
    ...parts,
    query,
    group,
    data: undefined,
    copies: new Map(),
    askedAt: 0,
    landedAt: 0,
    isFirstHand: false,
    staleAt: 0,
    doubts: new Map(),
    leaving: new Set(),
    overlaid: new WeakMap(),
    hasMoved: false,
    hasLostRows: false,
  }
}

export function createGroup({ groupId, identity, kind, request: text }: KeyParts): Group {
  const request: Group['request'] = JSON.parse(text ?? '{}')
  // An opened row is the row itself only if it was asked for by its href alone.
  const neutralParts = kind === 'resource' ? [] : NEUTRAL_QUERY_PARTS
  const isNeutral = Object.keys(request.query ?? {}).every((part) => neutralParts.includes(part))
  return {
    id: groupId,
    path: pathOf(identity),
    isList: kind !== 'resource',
    request,
    isTailored: hasQuery(identity) || request.params !== undefined || !isNeutral,
    isMetaShown: false,
    views: new Set(),
    topics: new Set(),
    fieldKinds: new Map(),
  }
}

/** Whether a list has all the rows of a collection. */
export function isWholeList(group: Group, collection: string): boolean {
  const { query, skip } = group.request
  if (!group.isList || group.isTailored || query?.where || skip) return false
  return group.path === collection
}

/** The kinds of row that a list may have by its path: `/orders/open` may list orders. */
export function topicsOfPath(path: string): string[] {
  return [topicOfList(path), topicOfList(collectionOf(path))].filter((topic) => topic !== '')
}

export function findCopies(view: View, root: Row): Copy[] {
  const copies: Copy[] = []
  eachRow(root, (row, identity) => {
    const standing = row === root ? standingOfRoot(view, identity) : 'tailored'
    copies.push({ view, row, identity, root, standing })
  })
  return copies
}

export function isNested(copy: Copy): boolean {
  return copy.row !== copy.root
}

export function isListed(copy: Copy): boolean {
  return copy.view.group.isList && !isNested(copy)
}

/** Whether nothing about a copy's request or place could give it other values than its row has. */
export function isPlain({ standing }: Copy): boolean {
  return standing === 'opened' || standing === 'home'
}

export function fieldKindOf(copy: Copy, field: string): FieldKind | undefined {
  const { fieldKinds } = copy.view.group
  return fieldKinds.size === 0 ? undefined : fieldKinds.get(fieldIdOf(copy, field))
}

export function rememberFieldKind(copy: Copy, field: string, kind: FieldKind): void {
  copy.view.group.fieldKinds.set(fieldIdOf(copy, field), kind)
}

/** A recipe's `name` and the `name` of a food in it are different fields. */
function fieldIdOf(copy: Copy, field: string): string {
  return `${copy.standing} ${collectionOf(copy.identity)} ${field}`
}

function standingOfRoot({ group }: View, identity: string): Standing {
  if (group.isTailored) return 'tailored'
  if (!group.isList) return 'opened'
  return isHomeOf(group.path, identity) ? 'home' : 'elsewhere'
}
