import { openAnswer } from '../../adapter/meta.ts'
import { isApiBeeError } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { childHref } from '../../identity/identity.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { contextOf, readResource } from '../rows/read.ts'
import type { Style } from '../style/options.ts'
import { idAt, pathKeysOf } from './identity.ts'

const MOST_KEYS = 3

/** What says which row is meant. */
export interface RowName {
  field: string
  id: string
  /** Its other fields that its path may end in. */
  keys: [field: string, key: string][]
}

/** What a GET of an href brought. */
export type Sighting = { kind: 'row'; row: Row } | { kind: 'nothing'; error?: unknown }

export function nameOfRow(style: Style, row: unknown): RowName | undefined {
  const field = idFieldsUnder(style).find((each) => idAt(row, each) !== undefined)
  if (!field || !isRow(row)) return undefined
  const id = `${idAt(row, field)}`
  return { field, id, keys: pathKeysOf(row).filter(([, key]) => key !== id) }
}

export function hrefUnder(style: Style, list: string, id: string): string | undefined {
  return (style.rowHref ?? childHref)(list, id)
}

export async function lookAt(
  transport: Transport,
  style: Style,
  href: string,
  signal: AbortSignal | undefined,
): Promise<Sighting> {
  try {
    const answer = await transport.request(href, { headers: style.headers, signal })
    const context = contextOf(transport, { answer, href, listed: false })
    const row = openAnswer(readResource(style, context)).json
    return isRow(row) ? { kind: 'row', row } : { kind: 'nothing' }
  } catch (error) {
    const isAbsent =
      isApiBeeError(error) && [400, 403, 404, 405, 410, 422].includes(error.status ?? 0)
    if (!isAbsent) throw error
    return { kind: 'nothing', error }
  }
}

/** Whether an answer is the row that is meant, bare or in a wrapper that no dialect took off. */
export function isThatRow(row: Row, { field, id }: RowName): boolean {
  const own = idAt(row, field)
  if (own !== undefined) return own === id
  return Object.values(row).some((inner) => idAt([inner].flat()[0], field) === id)
}

/** Where the server has a row that is not at its id: under another of its keys, if anywhere. */
export async function findByOtherKey(
  transport: Transport,
  style: Style,
  list: string,
  name: RowName,
  signal: AbortSignal | undefined,
): Promise<{ field: string; href: string } | undefined> {
  for (const [field, key] of name.keys.slice(0, MOST_KEYS)) {
    const href = hrefUnder(style, list, key)
    if (!href) continue
    const sighting = await lookAt(transport, style, href, signal)
    if (sighting.kind === 'row' && isThatRow(sighting.row, name)) return { field, href }
  }
  return undefined
}

/** The field that a listed row's path ends in, if the server shows that it is not the row's id. */
export async function findPathField(
  transport: Transport,
  style: Style,
  list: string,
  row: Row,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const name = nameOfRow(style, row)
  if (!name || name.keys.length === 0) return undefined
  const guess = hrefUnder(style, list, name.id)
  if (!guess) return undefined
  const sighting = await lookAt(transport, style, guess, signal)
  if (sighting.kind === 'row' && isThatRow(sighting.row, name)) return undefined
  return (await findByOtherKey(transport, style, list, name, signal))?.field
}

function idFieldsUnder({ idField = [] }: Style): string[] {
  return [idField, 'id', '_id'].flat()
}
