import { ApiBeeError, type Filter } from '@api-bee/core'
import type { LinkKind, McpCollection, McpServerOptions, Relation } from '../server/types.ts'
import { IDENTITY } from './json.ts'

/** A declared collection, in the form that the checks use. */
export interface Fence {
  name: string
  href: string
  description: string | undefined
  /** Each visible field or path, with its description or `''`. */
  fields: Map<string, string>
  large: readonly string[]
  writable: readonly string[]
  where: Filter | undefined
  tenant: string | undefined
  search: McpCollection['search']
  links: Map<string, Link>
  /** The paths that its rows lie under, `href` first. */
  rowsAt: string[]
}

export interface Link {
  to: Fence
  kind: LinkKind
}

export function declareFences(options: McpServerOptions): Map<string, Fence> {
  const fences = new Map<string, Fence>()
  for (const [name, declared] of Object.entries(options.collections)) {
    fences.set(name, declareFence(name, declared, options))
  }
  for (const fence of fences.values()) {
    for (const [field, link] of Object.entries(options.collections[fence.name]?.links ?? {})) {
      const { to, kind } = typeof link === 'string' ? { to: link, kind: undefined } : link
      const target = fences.get(to)
      if (!target) fail(fence.name, `links.${field} points to "${to}", which is not declared.`)
      fence.links.set(field, { to: target, kind: kind ?? 'many-to-one' })
    }
  }
  return fences
}

export function relationsOf(fences: Iterable<Fence>): Relation[] {
  return [...fences].flatMap(({ name, links }) =>
    [...links].map(([field, { to, kind }]) => ({ from: name, field, to: to.name, kind })),
  )
}

function declareFence(name: string, declared: McpCollection, options: McpServerOptions): Fence {
  const { href, description, large = [], where, tenant, search } = declared
  const links = Object.keys(declared.links ?? {})
  const fields = new Map<string, string>(
    Array.isArray(declared.fields)
      ? declared.fields.map((field) => [field, ''])
      : Object.entries(declared.fields),
  )
  for (const link of links) if (!fields.has(link)) fields.set(link, '')
  // Writing an object replaces it, hidden parts included, so a path cannot be written.
  const whole = [...fields.keys()].filter((field) => !field.includes('.') && field !== 'href')
  const writable = declared.writable ?? whole.filter((field) => !IDENTITY.includes(field))
  const rowsAt = [href, ...(declared.rowsAt ?? [])]

  if (rowsAt.some((path) => /[?#]/.test(path))) {
    fail(name, 'href has a query, which rows read by href would escape. Move it to where.')
  }
  for (const field of large) {
    if (!fields.has(field)) fail(name, `large names "${field}", which is not in fields.`)
    const outer = [...fields.keys()].find((each) => field.startsWith(`${each}.`))
    if (outer)
      fail(name, `large names "${field}", but "${outer}" is shown whole. Declare its parts.`)
  }
  for (const field of writable) {
    if (!whole.includes(field)) fail(name, `writable names "${field}", which is no whole field.`)
  }
  for (const link of links) {
    if (link.includes('.')) fail(name, `links.${link} is a path. A link is a field of the row.`)
    if ([...fields.keys()].some((field) => field.startsWith(`${link}.`))) {
      fail(name, `fields reaches into the link "${link}". Its own collection says what is visible.`)
    }
  }
  for (const field of typeof search === 'object' ? search : []) {
    if (!fields.has(field)) fail(name, `search names "${field}", which is not in fields.`)
    if (links.includes(field)) fail(name, `search names "${field}", a link that may hide fields.`)
  }
  if (tenant && !options.identify) fail(name, 'tenant needs identify, to say whose call it is.')
  if (hasGap(where)) fail(name, 'where has an undefined or empty part, which would test nothing.')
  try {
    if (where) options.client.collection(href).where(where)
  } catch (error) {
    fail(name, `where is no filter. ${(error as Error).message}`)
  }

  return {
    name,
    href,
    description,
    fields,
    large,
    writable,
    where,
    tenant,
    search,
    rowsAt,
    links: new Map(),
  }
}

function hasGap(filter: object | undefined): boolean {
  return Object.values(filter ?? {}).some(
    (part) =>
      part === undefined ||
      (part?.constructor === Object && Object.keys(part).length === 0) ||
      (typeof part === 'object' && hasGap(part)),
  )
}

function fail(name: string, text: string): never {
  throw new ApiBeeError('config', `collections.${name}.${text}`)
}
