import type { Row } from '@api-bee/core'
import { fieldOf } from './values.ts'
import type { Copy } from './view.ts'

const ELLIPSIS = /\s*(…|\.\.\.)$/

/**
 * The fields of a pushed row that count as written. A socket often sends the whole row, and text
 * that a list has cut short differs from that without having changed.
 */
export function writtenFieldsOf(pushed: Row, copies: Copy[]): Row {
  const hasOpened = copies.some((copy) => copy.standing === 'opened')
  const isWritten = ([field]: [string, unknown]) =>
    hasOpened || !copies.some((copy) => isExcerpt(fieldOf(copy.row, field)))
  return Object.fromEntries(Object.entries(pushed).filter(isWritten))
}

/** A pushed row without the text that is held only as an excerpt which still fits it. */
export function withoutKnownText<Pushed extends Row>(pushed: Pushed, copies: Copy[]): Pushed {
  const isKnown = ([field, value]: [string, unknown]) => {
    const held = copies.map((copy) => fieldOf(copy.row, field)).filter((each) => each !== undefined)
    return held.length > 0 && held.every((each) => isExcerptOf(each, value))
  }
  return Object.fromEntries(Object.entries(pushed).filter((entry) => !isKnown(entry))) as Pushed
}

function isExcerpt(held: unknown): held is string {
  return typeof held === 'string' && ELLIPSIS.test(held)
}

function isExcerptOf(held: unknown, text: unknown): boolean {
  return isExcerpt(held) && typeof text === 'string' && text.startsWith(held.replace(ELLIPSIS, ''))
}
