import type { ReadRequest } from '../../adapter/types.ts'
import type { HttpResponse } from '../../http/types.ts'
import { locateCount } from '../locate.ts'
import type { Learner } from './discovery.ts'
import { findEntries, type Sheet } from './envelope.ts'
import { findLink, numberIn, paramsIn } from './links.ts'
import type { Style } from './options.ts'
import type { Pages } from './pages.ts'
import { isStart } from './request.ts'

const PAGE = /^(_?page|p|paged|page\W?_?(number|num|no|index)\W?|\w+\[page\])$/i
const OFFSET = /(^|[^a-z])(offset|skip|start)\W?$/i
const SIZE = /(size|limit|per_?page|page_?len|max_?results|^\$top|^take|^rows|^_?count)\W?$/i
const CURSOR = /cursor|token|after|before|since|marker/i

/** What the first page's next link adds to the request for that page. */
export interface LinkLesson {
  position: Position | undefined
  sizeParam: string | undefined
  /** The names of the other parameters, any of which may be a part of the position. */
  others: string[]
}

type Position = { by: 'page'; param: string; first: 0 | 1 } | { by: 'offset'; param: string }

/** Learns each path's paging from its first next link. */
export function linkLearner(pages: Pages): Learner {
  return {
    styleOfList: (href) => pages.styleAt(href),
    study({ href, answer }) {
      const known = pages.styleAt(href)
      if (!known.paging) pages.learn(href, learnFromLink(known, answer))
    },
  }
}

/** The style with the paging that the first page's next link shows. Without one there is no lesson. */
export function learnFromLink(style: Style, answer: HttpResponse): Style {
  const lesson = readNextLink(style, answer)
  if (!lesson) return style
  // With more to come, this is the number of rows in each answer.
  const countsPage = locateCount(answer, style.total) === findEntries(style, answer)?.length
  return {
    ...style,
    ...sizeFrom(style, lesson),
    ...pagingFrom(lesson),
    total: countsPage ? undefined : style.total,
  }
}

export function readNextLink(style: Style, answer: HttpResponse): LinkLesson | undefined {
  const next = paramsIn(answer, style.nextLink)
  if (!next) return undefined
  const rowCount = findEntries(style, answer)?.length ?? 0
  const sent = new URL(answer.url).searchParams
  const added = [...next].filter(([name, value]) => !sent.getAll(name).includes(value))
  const nameOf = (pattern: RegExp, number: number) =>
    added.find(([name, value]) => pattern.test(name) && value === `${number}`)?.[0]

  const position = positionOf(nameOf(OFFSET, rowCount), nameOf(PAGE, 2), nameOf(PAGE, 1))
  const sizeParam = nameOf(SIZE, rowCount)
  const others = added
    .map(([name]) => name)
    .filter((name) => name !== position?.param && name !== sizeParam)
  return { position, sizeParam, others }
}

/** Whether a link's other parameters include a cursor, without which its position means nothing. */
export function carriesCursor({ others }: LinkLesson): boolean {
  return others.some((name) => CURSOR.test(name))
}

/** Whether an answer's own links show that the server ignored the position asked for. */
export function ignoredPosition(
  style: Style,
  read: ReadRequest,
  answer: HttpResponse,
  sheet: Sheet,
): boolean {
  const { page, offset = 0 } = read
  const { nextLink, pageParam, offsetParam, firstPage = 1, firstOffset = 0 } = style
  if (!findLink(answer, nextLink)) return !isStart(read) && isFirstPage(style, answer, sheet)
  if (page) return numberIn(answer, nextLink, pageParam) !== page + firstPage
  const nextOffset = numberIn(answer, nextLink, offsetParam)
  // A link may be rounded to the server's own pages, but it still leads further on.
  return nextOffset === undefined || nextOffset <= firstOffset + offset
}

/** The style that is left when page numbers and offsets turn out not to work. */
export function linksOnly(style: Style): Style {
  return { ...style, paging: ['link'], pageParam: undefined, offsetParam: undefined }
}

function positionOf(offset?: string, fromOne?: string, fromZero?: string): Position | undefined {
  if (offset) return { by: 'offset', param: offset }
  if (fromOne) return { by: 'page', param: fromOne, first: 1 }
  return fromZero ? { by: 'page', param: fromZero, first: 0 } : undefined
}

function pagingFrom(lesson: LinkLesson): Style {
  const { position, others } = lesson
  if (carriesCursor(lesson)) return { paging: ['cursor'] }
  if (!position || others.length) return { paging: ['link'] }
  if (position.by === 'offset') return { paging: ['offset', 'link'], offsetParam: position.param }
  return { paging: ['page', 'link'], pageParam: position.param, firstPage: position.first }
}

function sizeFrom(style: Style, { position, sizeParam }: LinkLesson): Style {
  if (style.guessesSize === false) return {}
  if (sizeParam) return { sizeParam, guessesSize: false }
  return { sizeParam: customarySize(position?.param) ?? style.sizeParam, guessesSize: true }
}

/** The size parameter that usually goes with a position parameter. */
function customarySize(position = ''): string | undefined {
  if (position === 'page[number]') return 'page[size]'
  if (position === '_page') return '_limit'
  return position.includes('offset') ? position.replace('offset', 'limit') : undefined
}

function isFirstPage({ previousLink }: Style, answer: HttpResponse, sheet: Sheet): boolean {
  if (previousLink === undefined || !sheet.entries.length) return false
  return !findLink(answer, previousLink)
}
