import type { HttpResponse } from '../../http/types.ts'
import type { Continuation } from '../../paging/continuation.ts'
import { headerLink } from '../link-header.ts'
import { toCount, toFlag } from '../locate.ts'
import { isRoundLength } from '../style/signs.ts'
import { type Field, fieldsOf } from './fields.ts'
import type { Found } from './find-rows.ts'
import { nounOf, plainName, singularOf } from './words.ts'

// Names are matched as `plainName` gives them. Of a list of patterns, the earlier ones win.
const HAS_MORE =
  /^(has|is)?(more|next)(pages?|results?|items?|records|rows|data|elements)?(available|exists?|remaining|incollection)?$|^(is)?truncated$/
const IS_LAST = /^(is)?(last(page)?|done|finished|end|endof\w+)$/
const NEXT_TOKEN =
  /^(odata)?next(page|result|record)?(cursor(mark)?|token|marker|key|id|start\w*|after|offset|max\w*|continuation\w*|range|batch|position|pointer)?$|continu/
/** Tokens that may as well come with the last page. */
const LOOSE_TOKEN =
  /^((end|after|last|page|paging|pagination|scroll)?(cursor|token|marker)|after(id|key)?|startingafter|bookmark|scroll(id|param)?|last(id|key|evaluated\w+)|offset)$/
const NEXT_PAGE = /^next(page)?(number|no|num|index)?$/
const NEXT_OFFSET = /^next(offset|start(index|at|position)?|skip|from|index)?$/
const ROWS =
  '(count|items?|elements|docs|results?|records?|rows?|entries|hits|objects|size|matches)'
const TOTALS = [
  /^(filter(ed)?(count|total)|(total|records)filtered)$/,
  new RegExp(`^(total(numberof|num)?${ROWS}?(count|available)?|(records|items|results?)total)$`),
  /^(numfound|nbhits|found|numbermatched|contentrange|(all|full|overall)count|totalfound)$/,
]
/** Counts that are as often of the rows in this answer. */
const LOOSE_TOTAL = new RegExp(`^(odata|num|numberof|nb)?${ROWS}(count)?$`)
const PAGE_COUNT = /^((total|num|nb|numberof|max)pages?(count)?|lastpage|pages?count|pages)$/
const PAGE = /^((current|cur|this)?page(number|no|num|index|nr)?|current|number)$/
const OFFSET = /^((current|result|page)?offset|skip(count)?|start(at|index|position|row)?|from)$/
const SIZE =
  /^((items|results|hits|records|rows|entries)?perpage|page(size|len|limit)|limit|size|take|max(results|items|records)?|per|rows)$/
/** Values that no API takes back as a position, and some that must not go into a URL. */
const NO_TOKEN =
  /prev|before|first|sync|etag|version|kind|type|object|status|message|request|trace|time|date|csrf|xsrf|auth|access|secret|session|apikey|nonce|context|schema/
const URL_KEY = /^(href|ur[il]|link|path)$/
const PAGING_HOLDER =
  /meta|pag|info|cursor|link|summary|result|respon|attr|data|nav|search|query|^0$/

/** A field that holds a number. */
export interface Count extends Field {
  count: number
}

/** What a first page says of its paging. */
export interface Clues {
  /** Whether rows follow, by the strongest sign. */
  continuation: Continuation
  /** Whether it has a place for a position, even an empty one. */
  showsPaging: boolean
  nextLink: Field | 'header' | undefined
  /** Values that may lead to the next page, the likeliest first. */
  tokens: Field[]
  /** Whether the first of them is by its name the next page's. */
  hasNextToken: boolean
  /** Other opaque values, which are worth a probe but no sign of more rows. */
  strays: Field[]
  hasMore: Field | undefined
  isLast: Field | undefined
  total: Count | undefined
  pageCount: Count | undefined
  /** Where it says that it is page 0 or 1, or that page 1 or 2 is next. */
  page: Count | undefined
  nextPage: Count | undefined
  /** Where it says that it starts at 0 or 1, or that the next page starts after its rows. */
  offset: Count | undefined
  nextOffset: Count | undefined
  size: Count | undefined
}

export function readClues(answer: HttpResponse, href: string, found: Found): Clues {
  const rowCount = found.rows.length
  const fields = fieldsOf(answer)
  const nearby = fields.filter((field) => isNearRows(field, found.path))
  const counts = countsIn(nearby)
  const count = (pattern: RegExp, fits: (count: number) => boolean) =>
    counts.find((each) => pattern.test(each.name) && fits(each.count))
  const flag = (pattern: RegExp) =>
    nearby.find(({ name, value }) => pattern.test(name) && toFlag(value) !== undefined)

  const nextOffset = count(NEXT_OFFSET, (next) => next === rowCount && next > 0)
  const nextPage = count(NEXT_PAGE, (next) => next === 1 || next === 2)
  const isNextNumber = ({ place }: Field) => [nextOffset?.place, nextPage?.place].includes(place)
  const possibleTokens = fields.filter((field) => isToken(field) && !isNextNumber(field))
  const nextTokens = possibleTokens.filter(isNamedNext)
  const looseTokens = possibleTokens.filter(
    (field) => isLooseToken(field) && nearby.includes(field),
  )
  const size = findSize(counts, rowCount)
  const countsButSize = counts.filter((each) => each !== size)
  const stated = {
    nextLink: headerLink('next')(answer) ? ('header' as const) : fields.find(isNextLink),
    tokens: [...new Set([...nextTokens, ...looseTokens])],
    hasNextToken: nextTokens.length > 0,
    strays: possibleTokens.filter((field) => isStray(field) && nearby.includes(field)),
    hasMore: flag(HAS_MORE),
    isLast: flag(IS_LAST),
    total: findTotal(countsButSize, rowCount, [nounOf(href), plainName(found.path)]),
    pageCount: counts.find((each) => isPageCount(each, rowCount)),
    page: count(PAGE, (page) => page < 2),
    nextPage,
    offset: count(OFFSET, (offset) => offset < 2),
    nextOffset,
    size,
  }
  const hasEmptyNext = nearby.some((field) => isNamedNext(field) && !field.value)
  const hasEndLink = hasEmptyNext || hasLinksButNext(answer)
  return {
    ...stated,
    continuation: continuationOf(stated, rowCount, hasEndLink),
    showsPaging: hasEmptyNext || [stated.page, stated.offset, stated.tokens[0]].some(Boolean),
  }
}

type Stated = Omit<Clues, 'continuation' | 'showsPaging'>

/** By the strongest sign: a flag, a link or token, the counts, and then what merely hints. */
function continuationOf(stated: Stated, rowCount: number, hasEndLink: boolean): Continuation {
  const flagged = flaggedContinuation(stated)
  if (flagged !== 'unknown') return flagged
  if (stated.nextLink || stated.hasNextToken) return 'more'
  const counted = countedContinuation(stated, rowCount)
  if (counted !== 'unknown') return counted
  if (stated.nextPage || stated.nextOffset) return 'more'
  if (hasEndLink || rowCount === 0) return 'end'
  if (stated.tokens.length > 0) return 'unknown'
  const isShort = stated.size !== undefined && rowCount < stated.size.count
  return isShort ? 'end' : 'unknown'
}

function flaggedContinuation({ hasMore, isLast }: Stated): Continuation {
  if (hasMore) return toFlag(hasMore.value) ? 'more' : 'end'
  if (isLast) return toFlag(isLast.value) ? 'end' : 'more'
  return 'unknown'
}

function countedContinuation({ total, pageCount }: Stated, rowCount: number): Continuation {
  if (total && total.count > rowCount) return 'more'
  if (pageCount) return pageCount.count > 1 ? 'more' : 'end'
  // Some servers count only the rows that they sent, which a full page cannot rule out.
  return total && !isRoundLength(rowCount) ? 'end' : 'unknown'
}

function findTotal(counts: Count[], rowCount: number, nouns: string[]): Count | undefined {
  const names = nouns.flatMap((noun) => [
    `total${noun}`,
    `${singularOf(noun)}count`,
    `${noun}count`,
  ])
  const isLoose = ({ name }: Count) => LOOSE_TOTAL.test(name) || names.includes(name)
  const ranked = [
    ...TOTALS.flatMap((pattern) => counts.filter(({ name }) => pattern.test(name))),
    ...counts.filter((each) => isLoose(each) && each.count > rowCount && rowCount > 0),
  ]
  return (
    ranked.find(({ count }) => count > rowCount) ?? ranked.find((each) => each.count === rowCount)
  )
}

/** A bare `size` is as often the number of rows in the answer or in all, so other names come first. */
function findSize(counts: Count[], rowCount: number): Count | undefined {
  const sizes = counts.filter(
    ({ name, count }) => SIZE.test(name) && count >= Math.max(rowCount, 1),
  )
  const isBeside = (pattern: RegExp) => counts.some(({ name }) => pattern.test(name))
  const isSure = ({ name, count }: Count) =>
    count === rowCount || name !== 'size' || TOTALS.some(isBeside)
  return sizes.find(({ name }) => name !== 'size') ?? sizes.find(isSure)
}

/** `page_count` is in some APIs the number of rows on the page. */
function isPageCount({ name, count }: Count, rowCount: number): boolean {
  return PAGE_COUNT.test(name) && !(name === 'pagecount' && count === rowCount && count > 1)
}

function countsIn(fields: Field[]): Count[] {
  return fields.flatMap((field) => {
    const count = toCount(field.value)
    return count === undefined ? [] : [{ ...field, count }]
  })
}

/** Beside the rows, above them or in an object about paging. An `account` has a `total` too. */
function isNearRows({ holders }: Field, rowsPath: string): boolean {
  if (isInNext(holders)) return true
  const rowHolders = rowsPath.split('.')
  return holders.every(
    (holder, level) => holder === rowHolders[level] || PAGING_HOLDER.test(plainName(holder)),
  )
}

function isNextLink({ name, holders, value }: Field): boolean {
  if (typeof value !== 'string') return false
  const isNamed = /next|^more\w*(url|link)$/.test(name) || (isInNext(holders) && URL_KEY.test(name))
  if (!isNamed) return false
  // A leading slash is not enough, since a base64 token may have one.
  const saysUrl = /href|ur[il]|link|path/.test([...holders, name].join().toLowerCase())
  return /^https?:\/\/|\?.*=/.test(value) || (saysUrl && value.startsWith('/'))
}

function isNamedNext({ name, holders }: Field): boolean {
  if (isInNext(holders)) return true
  return NEXT_TOKEN.test(name) || /^(odata)?next(page)?(link|ur[il]|href)$/.test(name)
}

function isInNext(holders: string[]): boolean {
  return /^next(page)?$/.test(plainName(holders.at(-1) ?? ''))
}

function isToken(field: Field): boolean {
  const { value, name } = field
  if (typeof value !== 'string' && typeof value !== 'number') return false
  if (toFlag(value) !== undefined || SIZE.test(name) || isNextLink(field)) return false
  return !['', '0', '-1'].includes(`${value}`)
}

function isStray({ name, value, place }: Field): boolean {
  if (typeof place !== 'string' || NO_TOKEN.test(name)) return false
  return /^[\w+/=.:|~-]{8,}$/.test(`${value}`) && !/^https?:/.test(`${value}`)
}

function isLooseToken({ name, value }: Field): boolean {
  return LOOSE_TOKEN.test(name) && !(name === 'offset' && `${value}` === '1')
}

/** A `Link` header that names other pages would name the next one too. */
function hasLinksButNext(answer: HttpResponse): boolean {
  return (
    ['first', 'last', 'prev', 'previous'].some((relation) => headerLink(relation)(answer)) ||
    /rel="?next\b/.test(answer.headers.get('link') ?? '')
  )
}
