import type { HttpResponse } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { metaOf } from '../../paging/page-meta.ts'
import { isRow } from '../../query/json.ts'
import { type Locator, locate, locateCount } from '../locate.ts'
import { isAboutPaging, isHolderOfPaging } from './meta-names.ts'
import type { Style } from './options.ts'

const MAX_ROWS_DEPTH = 4
// biome-ignore format: a list reads better in rows
const PLACES = [
  'total', 'totalPages', 'page', 'perPage', 'offset', 'nextLink', 'previousLink', 'lastLink',
  'nextCursor', 'hasMore', 'isLast',
] as const

/** What is known of one answer, by which its paging is told from the rest. */
interface Known {
  /** The dotted paths that the style reads. */
  paths: string[]
  isRows(value: unknown): boolean
  /** The number of all rows and of those sent, if the first is stated. */
  counts: number[] | undefined
}

/** What an answer tells besides its `rows`, its counts and its links. */
export function findMeta(style: Style, answer: HttpResponse, rows: unknown[]): Row | undefined {
  if (style.meta !== undefined) return locate(answer, style.meta, isRow) as Row | undefined
  const { body } = answer
  if (!isRow(body)) return undefined
  const total = locateCount(answer, style.total)
  const known: Known = {
    paths: PLACES.flatMap((name) => pathsOf(style[name])),
    isRows: testForRows(body, rows),
    counts: total === undefined ? undefined : [total, rows.length],
  }
  return metaOf(withoutPaging(body, '', known), [])
}

function withoutPaging(holder: Row, prefix: string, known: Known): Row {
  const kept = Object.entries(holder).flatMap(([name, value]): [string, unknown][] => {
    const path = prefix + name
    const kind = kindOfField(name, path, value, known)
    if (kind === 'meta') return [[name, value]]
    if (kind === 'paging') return []
    const rest = withoutPaging(value as Row, `${path}.`, known)
    return Object.keys(rest).length > 0 ? [[name, rest]] : []
  })
  return Object.fromEntries(kept)
}

/** Only what holds rows or paging is `mixed`, since a facet may well be named `total` or `next`. */
function kindOfField(name: string, path: string, value: unknown, known: Known) {
  const { paths, isRows, counts } = known
  if (isRows(value) || isAboutPaging(name, value, counts)) return 'paging'
  if (isRow(value) && isHolderOfPaging(name)) return 'mixed'
  if (paths.includes(path)) return 'paging'
  if (leadsTo(value, isRows)) return isRow(value) ? 'mixed' : 'paging'
  const holdsPlace = paths.some((each) => each.startsWith(`${path}.`))
  return isRow(value) && holdsPlace ? 'mixed' : 'meta'
}

function testForRows(body: Row, rows: unknown[]): Known['isRows'] {
  const objects = new Set<unknown>(rows.filter(isRow))
  const isSame = (value: unknown) => value === rows || objects.has(value)
  if (leadsTo(body, isSame)) return isSame
  // A function made the rows out of a list in the body, which only its length gives away.
  return (value) => Array.isArray(value) && value.length === rows.length
}

function leadsTo(value: unknown, isRows: Known['isRows'], depth = 0): boolean {
  if (isRows(value)) return true
  if (typeof value !== 'object' || value === null || depth === MAX_ROWS_DEPTH) return false
  const inner = Array.isArray(value) ? value.slice(0, 1) : Object.values(value)
  return inner.some((each) => leadsTo(each, isRows, depth + 1))
}

function pathsOf(place: Locator | undefined): string[] {
  if (typeof place === 'string') return [place]
  return Array.isArray(place) ? place.flatMap(pathsOf) : []
}
