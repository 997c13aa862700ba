import { identityOf, type Row } from '@api-bee/core'
import { lastSegmentOf, parentOf, spells } from './hrefs.ts'
import { MultiMap } from './multi-map.ts'

/** Evidence that `alias` leads to the row at `target`. */
export interface Link {
  alias: string
  target: string
  /** The row itself explains the alias, as with a slug. `/settings/theme` with id 1 does not. */
  isProven: boolean
}

/** What a row that was found at `href` shows about its other href. */
export function linkOf(href: string, row: Row): Link | undefined {
  const stated = identityOf(row) ?? href
  if (stated !== href) return { alias: href, target: stated, isProven: true }

  const id = row.id ?? row._id
  if (!fitsInHref(id)) return undefined
  const segment = lastSegmentOf(href)
  const parent = parentOf(href)
  if (spells(segment, id)) {
    const target = `${parent}/${segment}`
    return target === href ? undefined : { alias: href, target, isProven: true }
  }
  if (!maySlug(segment)) return undefined
  const isProven = Object.values(row).some((value) => spells(segment, value))
  return { alias: href, target: `${parent}/${encodeURIComponent(id)}`, isProven }
}

/** The hrefs that are known to lead to one row. */
export class Aliases {
  readonly #byAlias = new MultiMap<string, Link>()
  readonly #byTarget = new MultiMap<string, Link>()

  add(link: Link): void {
    this.#byAlias.add(link.alias, link)
    this.#byTarget.add(link.target, link)
  }

  delete(link: Link): void {
    this.#byAlias.delete(link.alias, link)
    this.#byTarget.delete(link.target, link)
  }

  /** `identity` and its other names. `fresh` is evidence that no cached row gives. */
  namesOf(identity: string, fresh?: Link): string[] {
    if (!fresh && this.#byAlias.size === 0) return [identity]
    const names = new Set([identity, ...this.#aliasesOf(identity)])
    const links = [...this.#byAlias.get(identity)]
    if (fresh) links.push(fresh)
    for (const { target, isProven } of links) {
      names.add(target)
      if (isProven) for (const alias of this.#aliasesOf(target)) names.add(alias)
    }
    return [...names]
  }

  #aliasesOf(target: string): string[] {
    return [...this.#byTarget.get(target)].map((link) => link.alias)
  }
}

/** Issue 5 may have the id 9001, and `/issues/9001` be another. A fragment tells kinds apart. */
function maySlug(segment: string): boolean {
  return !/^\d+$/.test(segment) && !segment.includes('#')
}

/** A URL cannot hold half a surrogate pair. */
function fitsInHref(id: unknown): id is string | number {
  return typeof id === 'string' ? !/\p{Cs}/u.test(id) : typeof id === 'number'
}
