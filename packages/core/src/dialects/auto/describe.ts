import { locate } from '../locate.ts'
import { pathOf } from '../paths.ts'
import type { DialectOptions } from '../style/options.ts'
import { cursorStyle, linkStyle, offsetStyle, pageStyle } from '../styles.ts'
import type { Field } from './fields.ts'
import type { Way } from './find-way.ts'
import type { Naming } from './identity.ts'
import { type Base, type Recipe, withSource } from './recipe.ts'
import type { Sample } from './sample.ts'

/** What is known of a path, beyond what its first page says. */
export interface Knowledge {
  /** Left out, the list goes on by its next link, if at all. */
  way?: Way | undefined
  /** `null` if there is none, and left out until it has been looked for. */
  sizeParam?: string | null | undefined
  maxPerPage?: number | undefined
  naming: Naming
}

/** The dialect that reads a sample's path. */
export function recipeFor(sample: Sample, knowledge: Knowledge): Recipe {
  const { way = {}, sizeParam, maxPerPage, naming } = knowledge
  const { preset, clues } = sample
  const paging = {
    ...way,
    ...spelledOut(sample, way),
    ...linkOptions(sample),
    sizeParam,
    maxPerPage,
  }
  if (preset) {
    const total = locate(sample.answer, preset.style.total) ? undefined : statedTotal(sample)?.place
    return { base: preset, options: { ...paging, total } }
  }
  const base = clues.nextLink ? { name: 'linkHeader', style: linkStyle() } : baseFor(way)
  const entries = sample.path || undefined
  const places = placesOf(sample, way, base)
  return { base, options: { ...paging, entries, ...places, ...rowOptions(sample.href, naming) } }
}

function baseFor({ pageParam, offsetParam, cursorParam }: Way): Base {
  if (pageParam) return { name: 'pageNumber', style: pageStyle() }
  if (offsetParam) return { name: 'offset', style: offsetStyle() }
  if (cursorParam) return { name: 'cursor', style: cursorStyle() }
  return { name: 'linkHeader', style: linkStyle() }
}

/** A dialect that is not told where an offset such as `start` begins makes probes to find out. */
function spelledOut({ clues }: Sample, { offsetParam, firstOffset = 0 }: Way): DialectOptions {
  const isInDoubt = !!offsetParam && !!clues.offset && !/offset|skip/i.test(offsetParam)
  return isInDoubt ? { firstOffset } : {}
}

function linkOptions({ clues: { nextLink } }: Sample): DialectOptions {
  if (!nextLink) return {}
  return { nextLink: nextLink === 'header' ? undefined : nextLink.place, keepParams: true }
}

/** Where the answer states things. A field counts as the position only if it counts as the way does. */
function placesOf(sample: Sample, way: Way, { style }: Base): DialectOptions {
  const { page, offset, size, pageCount, hasMore, isLast } = sample.clues
  const { pageParam, offsetParam, firstPage = 1, firstOffset = 0 } = way
  const total = statedTotal(sample)
  // `last_page` is one short of the count where pages count from 0.
  const countsPages = !total && !!pageParam && (firstPage === 1 || pageCount?.name !== 'lastpage')
  const chosen = {
    total,
    totalPages: countsPages ? pageCount : undefined,
    page: pageParam && page?.count === firstPage ? page : undefined,
    offset: offsetParam && offset?.count === firstOffset ? offset : undefined,
    perPage: size,
    hasMore,
    isLast,
  }
  const places = Object.entries(chosen).map(([option, field]) => {
    if (field) return [option, field.place]
    const isHarmless = option === 'totalPages' && pageCount !== undefined && firstPage === 1
    const usual = style[option as keyof typeof chosen]
    const isMisleading = !isHarmless && locate(sample.answer, usual, isScalar) !== undefined
    // An empty list turns off a usual place that means something else in this API.
    return [option, isMisleading ? [] : undefined]
  })
  return Object.fromEntries(places)
}

/** On a first page that others follow, a count of its own rows is no total. */
function statedTotal({ clues: { total, continuation }, rows }: Sample): Field | undefined {
  return total && (total.count > rows.length || continuation === 'end') ? total : undefined
}

function rowOptions(href: string, naming: Naming): DialectOptions {
  if (!naming || 'urlField' in naming) return { ...naming }
  const idField = naming.idField === 'id' ? undefined : naming.idField
  return { idField, rowHref: pathOf(href).endsWith('.json') ? besideExtension() : undefined }
}

/** `/products/7.json` for row 7 of `/products.json`. */
function besideExtension(): DialectOptions['rowHref'] {
  return withSource(
    (list: string, id: string | number) =>
      list.replace(/\.json.*/, `/${encodeURIComponent(id)}.json`),
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source text
    '(list, id) => list.replace(/\\.json.*/, `/${encodeURIComponent(id)}.json`)',
  )
}

function isScalar(value: unknown): boolean {
  return value !== undefined && typeof value !== 'object'
}
