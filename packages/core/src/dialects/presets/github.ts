import { failAt } from '../../errors/errors.ts'
import type { Dialect, HttpResponse } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { headerLink } from '../link-header.ts'
import { locate, onlyArray } from '../locate.ts'
import { lastSegment } from '../paths.ts'
import { cannotExpress, direction, singleSort } from '../query.ts'
import type { RowContext } from '../rows/options.ts'
import { fromStyle } from '../style/connect.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

const SEARCH = /^(\/api\/v3)?\/search\//
const COMMIT = /^[\da-f]{40,64}$/
const ROWS = ['items', ({ body }: HttpResponse) => onlyArray(body), '']

/** GitHub's REST API. Walks follow its links, one request at a time, as GitHub asks. */
export function github(options?: DialectOptions): Dialect {
  return fromStyle(withOptions(githubStyle(), options))
}

export function githubStyle(): Style {
  const sharedUrlsByAnswer = new WeakMap<HttpResponse, Set<unknown>>()

  /** Looks over a page once, when its first row is read. */
  function study(context: RowContext): Set<unknown> {
    const rows = context.listed ? rowsIn(context.answer) : []
    checkOrder(rows, context)
    const shared = sharedUrls(rows)
    sharedUrlsByAnswer.set(context.answer, shared)
    return shared
  }

  return {
    paging: ['link', 'page'],
    pageParam: 'page',
    sizeParam: 'per_page',
    maxPerPage: 100,
    maxResults: 1000,
    concurrency: 1,
    headers: { accept: 'application/vnd.github+json' },
    entries: ROWS,
    // The header is sent by servers that imitate GitHub, such as Gitea.
    total: ['total_count', { header: 'x-total-count' }],
    nextLink: headerLink('next'),
    previousLink: headerLink('prev'),
    lastLink: headerLink('last'),
    where: { $eq: '{field}' },
    search: (q, { href }) =>
      SEARCH.test(href) ? { q } : cannotExpress('a search outside /search'),
    orderBy(keys, href) {
      const [field, order] = singleSort(keys)
      const orderParam = SEARCH.test(href) ? 'order' : 'direction'
      return { sort: field.replace(/_at$/, ''), [orderParam]: order }
    },
    // A row's id is not what its path ends in, so `url` is the only way to it.
    row(row, context) {
      const shared = sharedUrlsByAnswer.get(context.answer) ?? study(context)
      if (shared.has(row.url) || !hasOwnUrl(row, context.answer)) return row
      return { ...row, href: context.link(`${row.url}`) }
    },
  }
}

function rowsIn(answer: HttpResponse): Row[] {
  const rows = locate(answer, ROWS, Array.isArray) as unknown[] | undefined
  return rows?.filter(isRow) ?? []
}

/** The URLs that different rows have in common, as two files with one content do. */
function sharedUrls(rows: Row[]): Set<unknown> {
  const owners = new Map<unknown, unknown>()
  const shared = new Set<unknown>()
  for (const { url, id, path } of rows) {
    const owner = id ?? path
    if (owners.has(url) && owners.get(url) !== owner) shared.add(url)
    owners.set(url, owner)
  }
  return shared
}

function hasOwnUrl(row: Row, answer: HttpResponse): boolean {
  const url = parseUrl(`${row.url}`)
  if (!url) return false
  if (url.host !== 'api.github.com' && url.host !== new URL(answer.url).host) return false
  const name = lastSegment(url.pathname)
  if (`${row.id}` === name) return true
  // A row with an id of its own, such as a status, has the URL of the commit that it is about.
  const namesCommit = COMMIT.test(name) || url.pathname.endsWith(`/statuses/${name}`)
  return row.id === undefined || !namesCommit
}

/** An endpoint ignores an order that it does not know. A search's index may lag behind its rows. */
function checkOrder(rows: Row[], { query, href, answer }: RowContext): void {
  const key = query?.orderBy?.[0]
  if (!key || SEARCH.test(href)) return
  const [field, order] = direction(key)
  let steps = stepsOf(rows, field)
  // Rows made within one second tie. An imitation, which may not sort at all, shows it by its ids.
  const mayNotSort = field === 'created_at' && answer.headers.has('x-total-count')
  if (!steps.length && mayNotSort) steps = stepsOf(rows, 'id')

  const wrongSteps = steps.filter((step) => step !== order)
  // A row that changes while the page is being made may be out of place.
  if (wrongSteps.length <= steps.length / 4) return
  const advice = "Use params() for the endpoint's own way to sort."
  failAt(href, 'unsupported', `ignored the order by ${field}. ${advice}`)
}

/** Which way each change from one row to the next goes. Text is left out: collations differ. */
function stepsOf(rows: Row[], field: string): ('asc' | 'desc')[] {
  const values = rows
    .map((row) => (field.endsWith('_at') ? Date.parse(`${row[field]}`) : row[field]))
    .filter((value): value is number => Number.isFinite(value))
  return values.flatMap((value, index) => {
    const next = values[index + 1] ?? value
    if (next === value) return []
    return next > value ? 'asc' : 'desc'
  })
}
