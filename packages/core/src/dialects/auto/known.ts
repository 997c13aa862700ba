import type { HttpResponse, Transport } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { at } from '../locate.ts'
import { djangoStyle } from '../presets/django.ts'
import { feathersStyle } from '../presets/feathers.ts'
import { githubStyle } from '../presets/github.ts'
import { halStyle, springStyle } from '../presets/hal.ts'
import { hydraStyle } from '../presets/hydra.ts'
import { jsonApiStyle } from '../presets/json-api.ts'
import { laravelStyle } from '../presets/laravel.ts'
import { odataStyle } from '../presets/odata.ts'
import { stripeStyle } from '../presets/stripe.ts'
import { wordpressStyle } from '../presets/wordpress.ts'
import { cursorStyle, pageStyle } from '../styles.ts'
import type { Base } from './recipe.ts'

/** The presets whose marks an answer has. They bring queries and writes, which no probe can find. */
export interface Presets {
  /** By the formats that mark every answer, whether a row or a collection. */
  ofRow(answer: HttpResponse): Base | undefined
  /** The likeliest first. An API may only look like one, so each is a guess. */
  ofList(answer: HttpResponse): Base[]
}

export function createPresets(transport: Transport): Presets {
  // These remember what they read, so each adapter has one of each.
  const hydra = { name: 'hydra', style: hydraStyle(transport) }
  const jsonApi = { name: 'jsonApi', style: jsonApiStyle() }

  function formats({ body, headers }: HttpResponse): Base[] {
    if (isJsonApi(body, headers)) return [jsonApi]
    if (isGithub(headers)) return [{ name: 'github', style: githubStyle() }]
    if (hasAny(body, '@odata.context', '@odata.count', '@odata.nextLink')) return odata(body)
    if (isHydra(body)) return [hydra]
    if (hasAny(body, 'page.totalElements')) return [{ name: 'spring', style: springStyle() }]
    return isHal(body) ? [{ name: 'hal', style: halStyle() }] : []
  }

  return {
    ofRow: (answer) => formats(answer)[0],
    ofList: (answer) => [...formats(answer), ...frameworks(answer)],
  }
}

function frameworks({ body, headers }: HttpResponse): Base[] {
  const has = (...paths: string[]) => paths.every((path) => at(body, path) !== undefined)
  if (headers.has('x-wp-total')) return [{ name: 'wordpress', style: wordpressStyle() }]
  if (has('results', 'next', 'previous')) return [{ name: 'django', style: djangoStyle() }]
  if (has('data', 'total', 'limit', 'skip')) return [{ name: 'feathers', style: feathersStyle() }]
  if (has('content', 'number', 'size')) return [{ name: 'spring', style: springStyle() }]
  if (has('data', 'has_more') && at(body, 'object') === 'list') {
    return [{ name: 'stripe', style: stripeStyle() }]
  }
  const holder = ['', 'meta.'].find((each) => has('data', `${each}path`, `${each}per_page`))
  if (holder !== undefined) return [laravel(has(`${holder}current_page`))]
  return Array.isArray(at(body, 'entries')) ? wireFormat(body) : []
}

function isJsonApi(body: unknown, headers: Headers): boolean {
  if (headers.get('content-type')?.includes('vnd.api+json')) return true
  const [first] = [at(body, 'data')].flat()
  return isRow(first) && 'type' in first && isRow(first.attributes)
}

function isGithub(headers: Headers): boolean {
  return headers.has('x-github-media-type') || headers.has('x-github-request-id')
}

function isHydra(body: unknown): boolean {
  if (hasAny(body, 'hydra:member')) return true
  return hasAny(body, '@context') && hasAny(body, '@id', 'member')
}

function isHal(body: unknown): boolean {
  return hasAny(body, '_embedded') || isRow(at(body, '_links.self'))
}

function odata(body: unknown): Base[] {
  const byLink = { name: 'odata', arguments: { paging: 'link' }, style: odataStyle(true) }
  const next = at(body, '@odata.nextLink')
  // A service whose token counts rows takes `$skip` too, as a rule.
  const isOpaque = typeof next === 'string' && !/(\$|%24)skip(=|token=\d+(&|$))/.test(next)
  return isOpaque ? [byLink] : [{ name: 'odata', style: odataStyle(false) }, byLink]
}

function laravel(isNumbered: boolean): Base {
  if (isNumbered) return { name: 'laravel', style: laravelStyle(false) }
  return { name: 'laravel', arguments: { paging: 'cursor' }, style: laravelStyle(true) }
}

function wireFormat(body: unknown): Base[] {
  const isNumbered = hasAny(body, 'page', 'current_page')
  if (!isNumbered && !hasAny(body, 'href', 'total_entries', 'per_page', 'next')) return []
  const style = !isNumbered && hasAny(body, 'next') ? cursorStyle() : pageStyle()
  return [{ name: 'defineDialect', style: { ...style, sizeParam: 'per_page', isWire: true } }]
}

function hasAny(body: unknown, ...paths: string[]): boolean {
  return paths.some((path) => at(body, path) !== undefined)
}
