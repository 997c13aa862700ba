import { failAt } from '../errors/errors.ts'
import { childHref, hrefOf, isObject } from './identity.ts'
import { createKinds, type Listing } from './kinds.ts'
import type { Row } from './row.ts'

const MAX_DEPTH = 100
const PATH_OR_URL = /^(\/|https?:)/

/** A client's rules for hrefs. */
export interface NamingRules {
  /** A wire field, by the API's own name for it or else the standard one. */
  field(json: Row, name: 'href' | 'entries'): unknown
  getHref: ((row: Row, collectionHref: string) => string | null | undefined) | undefined
  resolve(href: string): string
}

/** Where JSON was found. With none of these, it is a row on its own or a field of one. */
export interface Origin {
  /** The collection that it is a row of. */
  collection?: string | undefined
  /** The href that it was read at. */
  own?: string | undefined
  /** The answer that lists it. */
  listing?: Listing | undefined
}

/** Gives rows their hrefs. */
export interface RowNamer {
  /** The JSON with a canonical href on each row in it. The input is left as it is. */
  name(json: unknown, origin: Origin): unknown
  /** Takes note of rows that another client named, so that no row of another kind gets their href. */
  recall(rows: readonly unknown[]): void
}

export function createRowNamer({ field, getHref, resolve }: NamingRules): RowNamer {
  const kinds = createKinds()

  function name(json: unknown, origin: Origin, depth = 0): unknown {
    if (!isObject(json)) return json
    if (depth > MAX_DEPTH) failAt('A row', 'limit', `nests deeper than ${MAX_DEPTH} levels.`)
    if (Array.isArray(json)) {
      const { collection, listing } = origin
      const itemOrigin = { collection, listing }
      return json.map((item) => name(item, itemOrigin, depth + 1))
    }

    const { collection } = origin
    if (collection !== undefined) {
      const chosen = getHref?.(json, collection.replace(/\/?(\?.*)?$/, ''))
      if (chosen !== undefined) return withChosenHref(json, chosen, origin)
    } else if (isLeftAlone(json, depth)) return json
    return withUsualHref(json, origin, depth)
  }

  /** Of objects that no collection lists, those that are no row to be named. */
  function isLeftAlone(json: Row, depth: number): boolean {
    // An entry that the app hands back keeps its identity. A server's row cannot bring its own.
    if ('$href' in json) return true
    if (depth === 0) return false
    if (!isPlainObject(json)) return true
    // Inside a row, "#intro" or "www.example.com" is its user's text.
    const stated = hrefOf(field(json, 'href'))
    return stated !== undefined && !PATH_OR_URL.test(stated)
  }

  /** The row's own `href` may be its user's data, and so may all that is nested in it. */
  function withChosenHref(json: Row, chosen: string | null, { own }: Origin): Row {
    const href = chosen ? (own ?? resolve(chosen)) : chosen
    const isTaken = '$href' in json || ('href' in json && json.href !== href)
    return { ...json, [isTaken ? '$href' : 'href']: href }
  }

  function withUsualHref(json: Row, origin: Origin, depth: number): Row {
    const stated = hrefOf(field(json, 'href'))
    const href = stated === undefined ? unstatedHref(json, origin) : resolve(stated)
    let row = underHref(json, href)

    for (const key in json) {
      const value = json[key]
      if (!mayHoldRows(key, value)) continue
      const innerOrigin = stated === undefined ? {} : originWithin(json, value, href)
      row = { ...row, [key]: name(value, innerOrigin, depth + 1) }
    }
    return row
  }

  /** The rows of an embedded envelope belong to its href. */
  function originWithin(holder: Row, value: unknown, href: string | undefined): Origin {
    return value === field(holder, 'entries') ? { collection: href } : {}
  }

  function unstatedHref(json: Row, { collection, own, listing }: Origin): string | undefined {
    if (own !== undefined) {
      kinds.noteHolder(json, own)
      return own
    }
    const made = childHref(collection, json.id)
    return made === undefined || listing === undefined ? made : kinds.hrefFor(json, made, listing)
  }

  function recall(rows: readonly unknown[]): void {
    for (const row of rows) {
      const href = hrefOf(row)
      if (href !== undefined && isObject(row)) kinds.noteHolder(row, href)
    }
  }

  return { name, recall }
}

/** The row itself if it has that href already. A `$href` that a server sent is overwritten. */
function underHref(json: Row, href: string | undefined): Row {
  const row = href === undefined || href === json.href ? json : { ...json, href }
  return '$href' in json ? { ...row, $href: href } : row
}

function mayHoldRows(key: string, value: unknown): boolean {
  return isObject(value) && key !== 'links' && key !== '_links'
}

/** A `Date`, or an instance of a class from `parseJson`, is a value and holds no rows. */
function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  // One from another realm has that realm's Object.prototype.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
