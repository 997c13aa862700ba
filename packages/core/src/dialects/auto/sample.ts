import type { HttpResponse } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { locate, locateCount } from '../locate.ts'
import { findEntries } from '../style/envelope.ts'
import { paramsIn } from '../style/links.ts'
import type { Style } from '../style/options.ts'
import { type Clues, readClues } from './clues.ts'
import { type Found, findRows } from './find-rows.ts'
import { idAt, idFieldsOf } from './identity.ts'
import type { Base } from './recipe.ts'

/** A first page, taken apart. */
export interface Sample extends Found {
  href: string
  answer: HttpResponse
  clues: Clues
  /** The preset that reads it, if any does. */
  preset: Base | undefined
  /** The parameters that it was asked for with. They are the caller's, so no probe changes them. */
  params: URLSearchParams
  /** What tells a row from others, in this answer and in those to probes. */
  markOf(row: unknown): string
}

/** Gives nothing for an answer in which no rows are found. */
export function takeSample(
  href: string,
  answer: HttpResponse,
  presets: Base[],
): Sample | undefined {
  const byStructure = answer.status === 204 ? { path: '', rows: [] } : findRows(answer.body, href)
  const clues = byStructure && readClues(answer, href, byStructure)
  const preset = presets.find(({ style }) => fits(style, answer, clues))
  const rows = preset ? findEntries(preset.style, answer) : byStructure?.rows
  if (!rows) return undefined

  const found = { path: byStructure?.path ?? '', rows }
  const [idField] = idFieldsOf(rows.filter(isRow), href)
  return {
    ...found,
    href,
    answer,
    preset,
    clues: clues && rows === byStructure?.rows ? clues : readClues(answer, href, found),
    params: new URL(answer.url).searchParams,
    markOf(row) {
      const id = idField ? idAt(row, idField) : undefined
      return id === undefined || id === '' ? JSON.stringify(row) : id
    },
  }
}

/** The rows in another answer from the sample's path. */
export function rowsLike({ preset, path }: Sample, answer: HttpResponse): unknown[] | undefined {
  return findEntries(preset?.style ?? { entries: path }, answer)
}

/** Whether a preset finds the rows, and agrees with the answer on what its other fields mean. */
function fits(style: Style, answer: HttpResponse, clues: Clues | undefined): boolean {
  if (!findEntries(style, answer)) return false
  if (style.isWire) return true
  if (clues && missesCursor(style, answer, clues)) return false
  return countsPagesAlike(style, answer) && !takesTokenForLink(style, answer)
}

function countsPagesAlike(style: Style, answer: HttpResponse): boolean {
  const { pageParam = '', firstPage = 1 } = style
  if (new URL(answer.url).searchParams.has(pageParam)) return true
  return (locateCount(answer, style.page) ?? firstPage) === firstPage
}

function takesTokenForLink({ nextLink }: Style, answer: HttpResponse): boolean {
  const next = locate(answer, nextLink, Boolean)
  if (typeof next === 'number') return true
  return typeof next === 'string' && !/^https?:|^\/\w+\/|\?/.test(next)
}

/** Whether the answer names a way on other than the cursor that the preset would send. */
function missesCursor(style: Style, answer: HttpResponse, clues: Clues): boolean {
  const { cursorParam, nextCursor } = style
  const { nextLink, hasNextToken, tokens } = clues
  if (!cursorParam) return false
  if (typeof nextLink === 'object') return !paramsIn(answer, nextLink.place)?.has(cursorParam)
  return hasNextToken && locate(answer, nextCursor) !== tokens[0]?.value
}
