import type { Adapter, Capabilities, ReadRequest } from '../../adapter/types.ts'
import type { Dialect, HttpResponse, Transport } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { locate } from '../locate.ts'
import { queryCapabilities } from '../query.ts'
import { requestRow, rowMethods } from '../rows/methods.ts'
import { contextOf, readResource } from '../rows/read.ts'
import { createDiscovery, type Learner } from './discovery.ts'
import { findEntries, toWholeList } from './envelope.ts'
import { linkLearner } from './learn.ts'
import type { Style } from './options.ts'
import { createPages, type Pages } from './pages.ts'
import { rowRequest, wantsCollection } from './request.ts'

/** The dialect that a style describes. */
export function fromStyle(base: Style): Dialect {
  return {
    connect(transport, wire) {
      const pages = createPages(transport, base)
      return connectPages(transport, wire, base, pages, linkLearner(pages))
    },
  }
}

/** An adapter that reads each path under its style in `pages`: `base`, or what `learner` found. */
export function connectPages(
  transport: Transport,
  wire: Adapter,
  base: Style,
  pages: Pages,
  learner: Learner,
): Adapter {
  const discovery = createDiscovery(transport, pages, learner)
  // Rows are often linked from elsewhere, so one whose collection is unread follows the last.
  let latest = base
  const styleNear = (href: string) => pages.styleNear(href) ?? latest

  function get(href: string, read: ReadRequest): Promise<unknown> {
    return wantsCollection(read) ? getCollection(href, read) : getResource(href, read)
  }

  async function getCollection(href: string, read: ReadRequest): Promise<unknown> {
    const served = await discovery.serve(href, read)
    latest = pages.styleAt(href)
    if (served) return served
    if (latest.isWire) return wire.get(href, read)
    const sheet = await pages.read(href, read)
    return sheet.isWhole ? toWholeList(sheet) : sheet
  }

  async function getResource(href: string, read: ReadRequest): Promise<unknown> {
    const near = styleNear(href)
    if (near.isWire && !read.unknownKind) return wire.get(href, read)
    const answer = await requestRow(transport, near, href, rowRequest(near, href, read))
    if (read.unknownKind && isCollection(href, answer)) return discovery.adopt(href, read, answer)
    const shown = pages.styleNear(href) ? undefined : learner.styleOfRow?.(answer)
    if (shown) latest = shown
    const context = contextOf(transport, { answer, href, listed: false, query: read.query })
    return readResource(shown ?? near, context)
  }

  function isCollection(href: string, answer: HttpResponse): boolean {
    if (isRow(answer.body) && 'id' in answer.body) return false
    const style = learner.styleOfList(href, answer)
    return !!style && looksPaged(style, answer)
  }

  function capabilities(href: string): Capabilities {
    const style = pages.styleAt(href)
    if (!style.isWire) return capabilitiesOf(style)
    const { paging } = style
    const ofWire = { ...wire.capabilities?.(href) }
    return paging?.includes('cursor') ? { ...ofWire, paging } : ofWire
  }

  const adapter = { get, capabilities, ...rowMethods(transport, styleNear, get) }
  return base.paging ? adapter : { ...adapter, discover: discovery.discover }
}

/** A row may have a list of its own, so beside other fields a list needs a sign of paging. */
function looksPaged(style: Style, answer: HttpResponse): boolean {
  if (!findEntries(style, answer)) return false
  const { total, totalPages, page, perPage, hasMore, isLast, nextLink, nextCursor } = style
  const signs = [total, totalPages, page, perPage, hasMore, isLast, nextLink, nextCursor]
  const hasSign = signs.some((sign) => locate(answer, sign) !== undefined)
  return hasSign || !hasOwnFields(answer.body)
}

function hasOwnFields(body: unknown): boolean {
  if (!isRow(body)) return false
  return Object.entries(body).some(([key, value]) => typeof value !== 'object' && key[0] !== '@')
}

function capabilitiesOf(style: Style): Capabilities {
  const { paging = ['page'], maxPerPage, maxResults, concurrency, evaluate } = style
  const queries: Capabilities = evaluate
    ? { operators: true, search: 'weights', orderBy: true, fields: true }
    : queryCapabilities(style)
  const idField = [style.idField].flat()[0]
  return { paging, idField, maxPerPage, maxResults, concurrency, retries: true, ...queries }
}
