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

/** Whether some of its rows are hidden from some caller. */
export function isScoped({ where, tenant }: Fence): boolean {
  return where !== undefined || tenant !== undefined
}

function declareFence(name: string, declared: McpCollection, options: McpServerOptions): Fence {
  const { href, description, large = [], where, tenant, search } = declared
  const linkFields = Object.keys(declared.links ?? {})
  const fields = fieldsOf(declared, linkFields)
  const fence: Fence = {
    name,
    href,
    description,
    fields,
    large,
    writable: declared.writable ?? wholeFields(fields).filter((field) => !IDENTITY.includes(field)),
    where,
    tenant,
    search,
    rowsAt: [href, ...(declared.rowsAt ?? [])],
    links: new Map(),
  }
  checkPaths(fence)
  checkLarge(fence)
  checkWritable(fence)
  checkLinks(fence, linkFields)
  checkSearch(fence, linkFields)
  checkScope(fence, options)
  return fence
}

/** A link is visible even if `fields` does not name it. */
function fieldsOf({ fields: given }: McpCollection, linkFields: string[]): Fence['fields'] {
  const fields = new Map<string, string>(
    Array.isArray(given) ? given.map((field) => [field, '']) : Object.entries(given),
  )
  for (const link of linkFields) if (!fields.has(link)) fields.set(link, '')
  return fields
}

/** Writing an object replaces it, hidden parts included, so a path cannot be written. */
function wholeFields(fields: Fence['fields']): string[] {
  return [...fields.keys()].filter((field) => !field.includes('.') && field !== 'href')
}

function checkPaths({ name, rowsAt }: Fence): void {
  if (rowsAt.some((path) => /[?#]/.test(path))) {
    fail(name, 'href has a query, which rows read by href would escape. Move it to where.')
  }
}

function checkLarge({ name, fields, large }: Fence): void {
  for (const field of large) {
    if (!fields.has(field)) fail(name, `large names "${field}", which is not in fields.`)
    const outer = [...fields.keys()].find((each) => field.startsWith(`${each}.`))
    if (outer) {
      fail(name, `large names "${field}", but "${outer}" is shown whole. Declare its parts.`)
    }
  }
}

function checkWritable({ name, fields, writable }: Fence): void {
  const whole = wholeFields(fields)
  for (const field of writable) {
    if (!whole.includes(field)) fail(name, `writable names "${field}", which is no whole field.`)
  }
}

function checkLinks({ name, fields }: Fence, linkFields: string[]): void {
  for (const link of linkFields) {
    if (link.includes('.')) fail(name, `links.${link} is a path. A link is a field of the row.`)
    if ([...fields.keys()].some((field) => field.startsWith(`${link}.`))) {
      fail(name, `fields reaches into the link "${link}". Its own collection says what is visible.`)
    }
  }
}

function checkSearch({ name, fields, search }: Fence, linkFields: string[]): void {
  if (typeof search !== 'object') return
  for (const field of search) {
    if (!fields.has(field)) fail(name, `search names "${field}", which is not in fields.`)
    if (linkFields.includes(field)) {
      fail(name, `search names "${field}", a link that may hide fields.`)
    }
  }
}

function checkScope({ name, href, where, tenant }: Fence, options: McpServerOptions): void {
  if (tenant && !options.identify) fail(name, 'tenant needs identify, to say whose call it is.')
  if (!where) return
  if (Object.values(where).some(hasGap)) {
    fail(name, 'where has an undefined or empty part, which would test nothing.')
  }
  try {
    options.client.collection(href).where(where)
  } catch (error) {
    fail(name, `where is no filter. ${(error as Error).message}`)
  }
}

/** Whether a part of a filter is, or holds, `undefined` or `{}`. */
function hasGap(part: unknown): boolean {
  if (part === undefined) return true
  if (typeof part !== 'object' || part === null) return false
  const inner = Object.values(part)
  if (inner.length === 0) return part.constructor === Object
  return inner.some(hasGap)
}

function fail(name: string, text: string): never {
  throw new ApiBeeError('config', `collections.${name}.${text}`)
}
