import type { Row } from '@api-bee/core'

const LEAST_VALUE_LENGTH = 16
const SHRINK_FACTOR = 0.8
const CUT_MARK = '[Cut]'

/** Cuts text to `limit` characters, with a note that it was cut. */
export function cutText(text: string, limit: number): string {
  if (text.length <= limit) return text
  const note = `\n[Cut at ${limit} characters.]`
  return start(text, limit - note.length) + note
}

/**
 * One line of JSON for each of as many rows as fit in `room` characters. A first row that is too
 * long has its longest values shortened, so that every answer makes headway.
 */
export function fitRows(rows: readonly Row[], room: number): string[] {
  const count = countFitting(rows, room)
  const [first] = rows
  if (count === 0 && first) return [shorten(first, room - 1)]
  return rows.slice(0, count).map((row) => JSON.stringify(row))
}

/** How many of the first values fit in `room` characters, each with a separator. */
export function countFitting(values: readonly unknown[], room: number): number {
  let left = room
  const firstOut = values.findIndex((value) => {
    left -= JSON.stringify(value).length + 1
    return left < 0
  })
  return firstOut < 0 ? values.length : firstOut
}

/** A row as JSON of at most `room` characters. Each value that was cut says so. */
export function shorten(row: Row, room: number): string {
  let line = JSON.stringify(row)
  let valueLength = room
  while (line.length > room && valueLength >= LEAST_VALUE_LENGTH) {
    line = JSON.stringify(withValuesCut(row, valueLength))
    valueLength = Math.floor(valueLength * SHRINK_FACTOR)
  }
  return line.length > room ? start(line, room - CUT_MARK.length) + CUT_MARK : line
}

export function rowCount(count: number): string {
  return count === 1 ? '1 row' : `${count} rows`
}

function withValuesCut(row: Row, length: number): Row {
  const fields = Object.entries(row).map(([field, value]) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value)
    if (field === 'href' || text.length <= length) return [field, value]
    return [field, `${start(text, length)}[Cut: ${text.length - length} more characters]`]
  })
  return Object.fromEntries(fields)
}

// Half of a surrogate pair is not valid text, and some hosts reject the whole message for it.
function start(text: string, length: number): string {
  return text.slice(0, Math.max(0, length)).replace(/[\ud800-\udbff]$/, '')
}
