import { failAt } from '../errors/errors.ts'
import type { Row } from './row.ts'

const KIND_FIELDS = [
  ...['type', 'kind', 'object', 'model', '__typename', '_type', '@type'],
  ...['media', 'resource', 'entity', 'item', 'object'].flatMap((noun) => [
    `${noun}_type`,
    `${noun}Type`,
  ]),
]
const KIND_MARK = '#kind='
/** The hrefs of this many rows at least are remembered, and twice as many at most. */
const GENERATION_SIZE = 25_000

/** One answer of a list. Each answer has an object of its own. */
export interface Listing {
  /** Equal for answers to equal requests. */
  request: string
}

/** The row that was first given an href made from its id. */
interface Holder {
  kind: string
  name: string | undefined
  listing: Listing | undefined
  /** A row of another kind is known to have the same id. */
  isShared: boolean
}

/** Tells apart rows of different kinds whose ids, and so the hrefs made from them, are equal. */
export interface Kinds {
  /** The href for a listed row: the one made from its id, or that with a mark if it is taken. */
  hrefFor(row: Row, madeHref: string, listing: Listing): string
  /** Notes that this is the row at an href, whatever kind it had before. */
  noteHolder(row: Row, href: string): void
}

export function createKinds(): Kinds {
  let recent = new Map<string, Holder>()
  let older = new Map<string, Holder>()
  const holderOf = (href: string) => recent.get(href) ?? older.get(href)

  function hold(href: string, holder: Holder): void {
    if (recent.size >= GENERATION_SIZE) [older, recent] = [recent, new Map()]
    recent.set(href, holder)
  }

  return {
    hrefFor(row, madeHref, listing) {
      const kind = kindOf(row)
      if (kind === '') return madeHref
      const holder = holderOf(madeHref)
      const claim = { kind, name: nameOf(row), listing, isShared: holder?.isShared ?? false }
      if (holder === undefined || isSameRow(holder, claim)) {
        hold(madeHref, claim)
        return madeHref
      }
      holder.isShared = true
      return madeHref + KIND_MARK + encodeURIComponent(kind)
    },

    noteHolder(row, href) {
      const kind = kindOf(row)
      if (kind === '' || holderOf(href)?.isShared) return
      hold(href, { kind, name: nameOf(row), listing: undefined, isShared: false })
    },
  }
}

/** Throws for an href that only tells a row from one of another kind, since nothing is at it. */
export function checkIsAddress(href: string): void {
  if (!href.includes(KIND_MARK)) return
  const cause = 'shares its id with a row of another kind, so its address is not known.'
  failAt(href, 'unsupported', `${cause} Give the client a getHref that tells the kinds apart.`)
}

/** Another kind under one id is either another row, or the same one after an edit. */
function isSameRow(holder: Holder, claim: Holder): boolean {
  if (holder.kind === claim.kind) return true
  if (holder.isShared || holder.listing === claim.listing) return false
  if (holder.listing?.request === claim.listing?.request) return true
  return holder.name !== undefined && holder.name === claim.name
}

function kindOf(row: Row): string {
  let kind = ''
  for (const field of KIND_FIELDS) {
    const value = row[field]
    if (typeof value === 'string') kind = kind === '' ? value : `${kind}/${value}`
  }
  return kind
}

/** A row's first short text besides its id and kind, which is mostly its title. */
function nameOf(row: Row): string | undefined {
  for (const field in row) {
    const value = row[field]
    const isText = typeof value === 'string' && value.length < 200
    if (isText && field !== 'id' && field !== 'href' && !KIND_FIELDS.includes(field)) return value
  }
  return undefined
}
