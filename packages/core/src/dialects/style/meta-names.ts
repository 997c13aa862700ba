// The names under which APIs send paging that a dialect has no need to read.
import { isRow } from '../../query/json.ts'
import { linkTarget, toCount } from '../locate.ts'

// Names are matched in lower case and without punctuation, so one pattern covers every style.
const HOLDER = /^(meta(data)?|responsemetadata|pag(e|es|ing|ination|einfo)|info|cursors?)$/
const FORMAT = /^(hydra:|_links$|links$|included$|jsonapi$|pageable$)/
const POSITION =
  /^(has)?(next|prev|previous|more)(page)?(cursor|token|link|ur[il]|offset|key|marker|s)?$/
const PAGE =
  /^(current|first|last|total|num|nb|per|(hits|items|results)per)?pages?(count|size|number|ur[il])?$/
const CURSOR = /^((start|end)?cursor|before|after|continuation(token)?|pagingcounter)$/
const COUNT =
  /^(total(count|items|elements|docs|results|records|rows|entries|hits)|(item|filter)count|numberofelements)$/
const LOOSE_COUNT = /^(total|count)$/
const BOUND = /^(limit|offset|skip|size|number|from|to|start|end|first|last)$/
const LINK_OR_FLAG = /^(first|last|empty|self|path|ur[il])$/

export function isHolderOfPaging(name: string): boolean {
  return HOLDER.test(keyOf(name))
}

/** Whether an envelope's field is a count, a link or a mark of its format. */
export function isAboutPaging(name: string, value: unknown, counts: number[] | undefined): boolean {
  const key = keyOf(name)
  if (isOfFormat(name, value)) return true
  if (POSITION.test(key) || CURSOR.test(key) || COUNT.test(key)) return true
  if (PAGE.test(key)) return !isRow(value)
  if (LOOSE_COUNT.test(key)) return isRowCount(value, counts)
  if (LINK_OR_FLAG.test(key) && isLinkOrFlag(value)) return true
  return BOUND.test(key) && (value === null || Number.isInteger(value))
}

function isOfFormat(name: string, value: unknown): boolean {
  if (isRow(value) && name === 'sort') return 'unsorted' in value
  if (isRow(value) && (name === 'view' || name === 'search'))
    return '@type' in value || '@id' in value
  if (name === 'object') return value === 'list'
  // An OData service may annotate an answer with anything, facets included.
  if (name.startsWith('@')) return /^@(odata\.)?(context|id|type|count|\w+Link)$/.test(name)
  return FORMAT.test(name)
}

/** Beside a count of rows, another `total` may be a sum of money. */
function isRowCount(value: unknown, counts: number[] | undefined): boolean {
  const count = toCount(value)
  return count !== undefined && (counts?.includes(count) ?? true)
}

function isLinkOrFlag(value: unknown): boolean {
  if (value === null || typeof value === 'boolean') return true
  return /^(https?:|[/?])/.test(linkTarget(value) ?? '')
}

function keyOf(name: string): string {
  return name.replace(/[\W_]/g, '').toLowerCase()
}
