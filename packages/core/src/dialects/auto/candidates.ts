import type { Count } from './clues.ts'
import type { Field, Place } from './fields.ts'
import { cursorFieldsOf, idAt } from './identity.ts'
import type { Probe } from './prober.ts'
import type { Sample } from './sample.ts'
import { OFFSET_PARAMS, PAGE_PARAMS, ROW_PARAMS, SIZE_PARAMS, TOKEN_PARAMS } from './usual-names.ts'
import { capitalised, plainName, spellingsOf, wordsOf } from './words.ts'

/** A server may take a wrong value under one of these for a failed sign-in. */
const CREDENTIAL = /^(token|key)$/i

/** A parameter that may lead to the next page, and the value to try it with. */
export type Candidate = { param: string; value: string | number } & (
  | { by: 'page' }
  | { by: 'offset' }
  /** `isNamed`: the answer gives the token under much the same name. */
  | { by: 'token'; place: Place; isNamed: boolean; inHeader?: boolean }
  | { by: 'row'; field: string }
)

/** The ways on that are worth a probe: those that the answer hints at, then the usual ones. */
export function candidatesFor(sample: Sample): Candidate[] {
  const { page, nextPage, pageCount, offset, nextOffset, tokens, strays, hasNextToken } =
    sample.clues
  const byPage = pageCandidates(sample)
  const byOffset = offsetCandidates(sample)
  const byToken = tokens.slice(0, 2).flatMap((token) => tokenCandidates(token, sample))
  const byStray = strays.slice(0, 2).flatMap((stray) => tokenCandidates(stray, sample).slice(0, 1))
  const hintsAtPages = Boolean(page ?? nextPage ?? pageCount)
  const hintsAtOffsets = Boolean(offset ?? nextOffset)

  const hinted = [
    ...(hintsAtPages ? byPage.slice(0, 2) : []),
    ...(hasNextToken ? byToken : byToken.slice(0, 2)),
    ...(hintsAtOffsets ? byOffset.slice(0, 2) : []),
    ...byStray,
  ]
  const usual = [...interleave([byPage, byOffset, rowCandidates(sample)]), ...byToken]
  const usable = [...hinted, ...usual].filter((candidate) => canTry(candidate, sample))
  return distinctBy(usable, (each) => JSON.stringify([each.by, probeOf([each])]))
}

/** The names that may take the page size, the likeliest first, given the position's name. */
export function sizeParamsFor({ clues, params }: Sample, position = ''): string[] {
  const stated = clues.size ? spellingsLike(clues.size.key) : []
  const grouped = clues.size ? groupedLike(clues.size) : []
  const [, group] = /^(.+)\[\w+\]$/.exec(position) ?? []
  const inGroup = group ? [...stated.slice(0, 1), 'size', 'limit', 'pageSize'] : []
  const all = [
    ...grouped.filter((name) => name.startsWith(`${group}[`)),
    ...inGroup.map((name) => `${group}[${name}]`),
    ...stated.slice(0, 1),
    ...(/token/i.test(position) ? inStyleOf(position, ['page_size', 'max_results']) : []),
    ...SIZE_PARAMS.slice(0, 3),
    ...grouped,
    ...SIZE_PARAMS,
    ...stated,
  ]
  return [...new Set(all)].filter((name) => name !== position && !params.has(name))
}

/** The caller's own parameter that the first page shows to be the size. */
export function sizeParamOfCaller({ params, rows }: Sample): string | undefined {
  return SIZE_PARAMS.find((name) => params.get(name) === `${rows.length}`)
}

/** One request that tries all of these. */
export function probeOf(candidates: Candidate[]): Probe {
  const isHeader = (each: Candidate) => each.by === 'token' && !!each.inHeader
  const pairs = (chosen: Candidate[]) =>
    Object.fromEntries(chosen.map(({ param, value }) => [param, `${value}`]))
  return {
    params: pairs(candidates.filter((each) => !isHeader(each))),
    headers: pairs(candidates.filter(isHeader)),
  }
}

export function distinctBy<T>(items: T[], keyOf: (item: T) => string): T[] {
  const firsts = new Map<string, T>()
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item)
  return [...firsts.values()]
}

function canTry({ param, by }: Candidate, { params, clues, rows }: Sample): boolean {
  const isCallers = params.has(param)
  if (isCallers) return false
  const isNamedByAnswer = clues.tokens[0]?.key === param
  if (CREDENTIAL.test(param) && !isNamedByAnswer) return false
  // With no rows to compare, only a token can show that it leads on.
  return by === 'token' || rows.length > 0
}

function pageCandidates({ clues: { page, nextPage } }: Sample): Candidate[] {
  const secondPage = nextPage?.count ?? (page?.count ?? 1) + 1
  const params = new Set([...paramsLike(page, 'page'), ...PAGE_PARAMS])
  return [...params].map((param) => ({ by: 'page', param, value: secondPage }))
}

function offsetCandidates({ clues: { offset, nextOffset }, rows }: Sample): Candidate[] {
  // An offset of 1 would not move a list that counts its rows from 1.
  const value = Math.max(rows.length, 2)
  const params = new Set([...paramsLike(offset ?? nextOffset, 'offset'), ...OFFSET_PARAMS])
  return [...params].map((param) => ({ by: 'offset', param, value }))
}

/** An API tends to name a parameter as it names the field that states it. */
function paramsLike(stated: Count | undefined, usual: string): string[] {
  if (!stated) return []
  const [own = usual, ...others] = spellingsLike(withoutNext(stated.key))
  const grouped = groupedLike(stated)
  // `current_page` is asked for as `page` far more often than by its own name.
  const likeliest = /^current|^number$/i.test(own) ? [usual, own] : [own, usual]
  return [...new Set([...likeliest, ...grouped, ...others])]
}

/** `pagination[page]` for a `page` in `pagination`, in each spelling. */
function groupedLike({ holders, key }: Field): string[] {
  const group = holders.at(-1)
  if (!group || !/pag|criteria|query/i.test(group)) return []
  const groups = spellingsOf(wordsOf(group))
  const inSpelling = spellingsOf(wordsOf(key)).map((name, index) => `${groups[index]}[${name}]`)
  return [`${group}[${key}]`, ...inSpelling, `${group}.${key}`]
}

function tokenCandidates(token: Field, sample: Sample): Candidate[] {
  const { key, place, holders } = token
  const value = `${token.value}`
  const candidate = (param: string, isNamed: boolean) =>
    ({ by: 'token', param, value, place, isNamed }) as const
  const stem = withoutNext(key)
  const isCursor = /cursor/i.test([...holders, key].join())
  const named = [stem, key, ...(isCursor ? ['cursor'] : [])]
  const lessLikely = [...spellingsLike(stem), ...groupedLike({ ...token, key: stem })]
  // A row's id in a parameter that counts rows would seem to work while ids run 1, 2, 3.
  const isRowId = /^last_?id$/i.test(key) || rowCandidates(sample)[0]?.value === value
  const usual = isRowId ? ROW_PARAMS : TOKEN_PARAMS
  const inQuery = [
    ...(isRowId ? [candidate('after', true)] : []),
    ...named.map((param) => candidate(param, true)),
    ...usual.slice(0, 8).map((param) => candidate(param, false)),
    ...lessLikely.map((param) => candidate(param, true)),
    ...usual.slice(8).map((param) => candidate(param, false)),
  ]
  if (typeof place === 'string' || place.path) return inQuery
  // Across origins a header needs a preflight, which may fail, so it comes last.
  const header = place.header.replace(/next-/, '')
  return [...inQuery, { ...candidate(header, true), inHeader: true }]
}

function rowCandidates({ rows, href }: Sample): Candidate[] {
  return cursorFieldsOf(rows, href).flatMap((field) => {
    const value = idAt(rows.at(-1), field) ?? ''
    return ROW_PARAMS.map((param): Candidate => ({ by: 'row', param, field, value }))
  })
}

/** `pageToken` for `nextPageToken`, and `Marker` for `NextMarker`. */
function withoutNext(key: string): string {
  const rest = key.replace(/^next[_-]?/i, '')
  if (!rest || rest === key) return key
  return /^N/.test(key) ? capitalised(rest) : rest.charAt(0).toLowerCase() + rest.slice(1)
}

function spellingsLike(key: string): string[] {
  const words = wordsOf(key)
  return [...new Set([key, ...spellingsOf(words), words.join('-')])].filter(plainName)
}

/** The names in snake case or camel case, as the model is. */
function inStyleOf(model: string, snakeNames: string[]): string[] {
  if (model.includes('_')) return snakeNames
  const camel = snakeNames.map((name) => spellingsOf(wordsOf(name))[1] ?? name)
  return /^[A-Z]/.test(model) ? camel.map(capitalised) : camel
}

function interleave<T>(lists: T[][]): T[] {
  const longest = Math.max(...lists.map((list) => list.length))
  return Array.from({ length: longest }, (_, index) =>
    lists.flatMap((list) => list.slice(index, index + 1)),
  ).flat()
}
