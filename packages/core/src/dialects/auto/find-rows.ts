import { isRow } from '../../query/json.ts'
import { at } from '../locate.ts'
import { parentOf, pathOf } from '../paths.ts'
import { isEmptyList, isLinkList, statesFailure } from '../style/empty.ts'
import { nounOf, plainName, singularOf } from './words.ts'

const MOST_LEVELS = 4
const USUAL_NAME =
  /^(entries|entry|data|results?|items?|records|rows|values?|hits|docs|documents|objects|elements|content|list|edges|nodes|children|resources|collection|features|payload|response)$/
/** Lists that go with the rows, and whatever is inside them. */
const COMPANION =
  /^(links?|errors?|warnings?|included|includes|linked|references|facet.*|aggregations|schemas?|columns|fields|headers|sort.*|orderby|filters?|meta|metadata|pagination|paging|pageable|context|actions|suggestions|breadcrumbs)$/

const VERB = /^(search|list|all|query|find|index|json)$/
const PAGING_WORD = /page|total|next|more|cursor|offset/i

/** A list in an answer, and the dotted path to it. */
export interface Found {
  path: string
  rows: unknown[]
}

/**
 * The rows in an answer: the list that looks most like them. Where two look alike there is none,
 * and an envelope that leaves its empty list out has no path.
 */
export function findRows(body: unknown, href: string): Found | undefined {
  if (isPair(body)) return { path: '1', rows: body[1] }
  if (Array.isArray(body)) return { path: '', rows: body }
  if (statesFailure(body)) return undefined
  const nouns = nounsOf(href)
  const [best, second] = listsIn(body, [], nouns)
    .map((found) => ({ found, score: scoreOf(found, body, nouns) }))
    .sort((a, b) => b.score - a.score)
  if (!best) return isEmptyList(body) ? { path: '', rows: [] } : undefined
  // Between empty lists it makes no difference.
  const isTied = best.score === second?.score && best.found.rows.length > 0
  return isTied ? undefined : best.found
}

/** An envelope in the form of a list: the counts, and then the rows. */
export function isPair(body: unknown): body is [object, unknown[]] {
  return Array.isArray(body) && body.length === 2 && isRow(body[0]) && Array.isArray(body[1])
}

/** The paths of all lists that might be the rows, for an error to name. */
export function listPaths(body: unknown): string[] {
  return listsIn(body, [], []).map(({ path }) => path)
}

function listsIn(value: unknown, steps: string[], nouns: string[]): Found[] {
  if (Array.isArray(value)) return isLinkList(value) ? [] : [{ path: steps.join('.'), rows: value }]
  if (!isRow(value) || steps.length === MOST_LEVELS) return []
  return Object.entries(value)
    .filter(([key]) => !COMPANION.test(plainName(key)) || isNamedFor(key, nouns))
    .flatMap(([key, field]) => listsIn(field, [...steps, key], nouns))
}

/** Each rule outweighs all that follow it. */
function scoreOf({ path, rows }: Found, body: unknown, nouns: string[]): number {
  const steps = path.split('.')
  const name = steps.at(-1) ?? ''
  const isNamed = isNamedFor(name, nouns) || USUAL_NAME.test(plainName(name))
  const siblings = Object.keys(Object(at(body, steps.slice(0, -1).join('.'))))
  const rules = [
    isNamed && rows.every(isRow),
    siblings.some((key) => PAGING_WORD.test(key)) && rows.every(isRow),
    rows.some(isRow),
    isNamed,
    isNamedFor(name, nouns),
    steps.length === 1,
    rows.length > 0,
  ]
  return rules.reduce((score, holds) => 2 * score + Number(holds), 0)
}

/** What a path may call its rows. Before a verb such as `search`, it is the segment before that. */
function nounsOf(href: string): string[] {
  const last = nounOf(href)
  const before = VERB.test(last) ? [nounOf(parentOf(pathOf(href)))] : []
  return [last, ...before].map(singularOf)
}

function isNamedFor(key: string, nouns: string[]): boolean {
  return nouns.includes(singularOf(plainName(key)))
}
