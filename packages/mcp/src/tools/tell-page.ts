// A page as the model sees it. If it is cut, the cursor goes on from the first row left out.
import type { Entry, Page, Row } from '@api-bee/core'
import { fitItems, roomBeside } from './structured.ts'
import { fitRows, rowCount } from './text.ts'

interface Telling {
  /** The collection's name. */
  name: string
  page: Page
  /** Those of the page's rows that no earlier answer has shown. */
  rows: Entry[]
  /** The most characters, for the text and the structured form each. */
  limit: number
  /** The cursor that goes on after the first `count` of `rows`. */
  cursorAfter(count: number): Promise<string>
}

export async function tellPage(telling: Telling): Promise<{ text: string; structured: Row }> {
  const { text, count } = await toText(telling)
  return { text, structured: await toStructured(telling, count) }
}

/** `count` is how many rows the text shows. */
async function toText(telling: Telling): Promise<{ text: string; count: number }> {
  const { rows, limit } = telling
  const head = headOf(telling)
  const whole = [head, ...rows.map((row) => JSON.stringify(row)), endOf(telling)].join('\n')
  if (whole.length <= limit) return { text: whole, count: rows.length }

  // The note's length depends on how many rows fit, so room is left for the longest that it can be.
  const notes = await Promise.all([
    cutNote(telling, rows.length - 1),
    cutNote(telling, rows.length),
  ])
  const noteLength = Math.max(...notes.map((note) => note.length))
  const lines = fitRows(rows, limit - head.length - 1 - noteLength)
  const note = await cutNote(telling, lines.length)
  return { text: [head, ...lines, note].join('\n'), count: lines.length }
}

function headOf({ name, page }: Telling): string {
  const pages = page.totalPages === null ? '' : ` of ${page.totalPages}`
  const total = page.totalEntries === null ? '' : ` ${rowCount(page.totalEntries)} in all.`
  const past = page.outOfBounds ? ' This page is past the end.' : ''
  return `${name}: page ${page.page}${pages}.${total}${past}`
}

function endOf({ page: { nextCursor, nextPage }, limit }: Telling): string {
  if (!nextCursor) return 'End.'
  if (fits(nextCursor, limit)) return `For more, pass cursor: ${nextCursor}`
  return `For more, ask for page ${nextPage}.`
}

async function cutNote(telling: Telling, count: number): Promise<string> {
  const { rows, limit, cursorAfter } = telling
  const note = `Cut to ${limit} characters: ${count} of ${rows.length} rows shown.`
  if (count >= rows.length) return `${note} ${endOf(telling)}`
  const cursor = await cursorAfter(count)
  if (fits(cursor, limit)) return `${note} For more, pass cursor: ${cursor}`
  return `${note} For the rest, ask for a smaller perPage.`
}

/** The rows that the text shows, as far as they fit the same limit, with a cursor for the rest. */
async function toStructured(telling: Telling, countInText: number): Promise<Row> {
  const { rows, limit } = telling
  const whole = { ...(await frameAfter(telling, rows.length)), rows }
  if (countInText === rows.length && roomBeside(whole, limit) >= 0) return whole

  // The cursor's length depends on how many rows fit, so room is left for the longest.
  const counts = [rows.length - 1, rows.length]
  const frames = await Promise.all(counts.map((count) => frameAfter(telling, count)))
  const room = Math.min(...frames.map((frame) => roomBeside(frame, limit)))
  const { items } = fitItems(rows.slice(0, countInText), room)
  return { ...(await frameAfter(telling, items.length)), rows: items, isCut: true }
}

/** All of a structured answer that shows `count` rows, except those rows. */
async function frameAfter(
  { page, rows, limit, cursorAfter }: Telling,
  count: number,
): Promise<Row> {
  const cursor = count < rows.length ? await cursorAfter(count) : page.nextCursor
  return {
    rows: [],
    page: page.page,
    total: page.totalEntries,
    hasMore: cursor !== null,
    cursor: cursor !== null && fits(cursor, limit) ? cursor : null,
    isCut: false,
  }
}

/** A cursor holds its query, and a long one would leave no room for rows. */
function fits(cursor: string, limit: number): boolean {
  return cursor.length < limit / 2
}
