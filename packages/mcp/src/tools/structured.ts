import type { Row } from '@api-bee/core'
import { z } from 'zod'
import { countFitting, shorten } from './text.ts'

/** Rows for `structuredContent`. A host may show that to the model, so it is cut as text is. */
export interface Fitted<Item> {
  items: Item[]
  /** Some were left out or shortened. */
  isCut: boolean
}

/** As many items as fit in `room` characters of a JSON list. A first row that is too long is shortened. */
export function fitItems<Item extends Row | null>(
  items: readonly Item[],
  room: number,
): Fitted<Item> {
  const count = countFitting(items, room)
  const [first] = items
  if (count === 0 && first) return { items: [shortRow(first, room) as Item], isCut: true }
  return { items: items.slice(0, count), isCut: count < items.length }
}

/** The characters that an answer has left for its rows, given the rest of it. */
export function roomBeside(rest: Row, limit: number): number {
  return limit - JSON.stringify(rest).length
}

export function rowSchema(): z.ZodType {
  return z.looseObject({ href: z.string().optional() })
}

export function isCutSchema(): z.ZodType {
  return z.boolean().describe('Some of it was left out or shortened, to fit.')
}

function shortRow(row: Row, room: number): Row {
  const line = shorten(row, room)
  // A row of very many fields is cut in the middle of its JSON.
  if (line.endsWith('}')) return JSON.parse(line)
  return JSON.stringify({ href: row.href }).length <= room ? { href: row.href } : {}
}
