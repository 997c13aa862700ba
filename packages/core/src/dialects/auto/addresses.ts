import { openAnswer } from '../../adapter/meta.ts'
import type { Adapter, ReadRequest, WriteRequest } from '../../adapter/types.ts'
import { failAt, isApiBeeError } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { BoundedMap } from '../../identity/bounded-map.ts'
import type { Row } from '../../identity/row.ts'
import { isRow } from '../../query/json.ts'
import { at } from '../locate.ts'
import { keyOf, lastSegment, parentOf, pathOf } from '../paths.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import { wantsCollection } from '../style/request.ts'
import {
  findByOtherKey,
  hrefUnder,
  isThatRow,
  lookAt,
  nameOfRow,
  type RowName,
  type Sighting,
} from './find-row.ts'

const MOST_HREFS = 10_000

/** What is known of the row at an href. */
type Address =
  /** The server named the href, or gave the row at it. */
  { kind: 'confirmed'; name: RowName | undefined } | Guess

/** We made the href from the id of a row in `list`. */
interface Guess {
  kind: 'guessed'
  name: RowName
  list: string
}

/** A write to an href that nothing has confirmed. */
interface Doubt {
  href: string
  style: Style
  list: string
  meant: RowName | undefined
  /** The caller passed the row itself, and not only its href. */
  isHeld: boolean
}

/**
 * Keeps writes off hrefs that are only a guess. A path often ends in something other than the row's
 * id, and then the guess is no row or, worse, another one.
 */
export function guardAddresses(adapter: Adapter, transport: Transport, pages: Pages): Adapter {
  const addresses = new BoundedMap<string, Address>(MOST_HREFS)
  const styleNear = (href: string) => pages.styleNear(href) ?? pages.styleAt(href)
  const addressAt = (href: string) => addresses.get(keyOf(transport, href))

  function note(href: string, address: Address): void {
    addresses.set(keyOf(transport, href), address)
  }

  function noteListed(list: string, answer: unknown): void {
    const style = pages.styleAt(list)
    const rows = isRow(answer) ? answer.entries : answer
    if (style.isWire || !Array.isArray(rows)) return
    for (const row of rows.filter(isRow)) noteListedRow(style, list, row)
  }

  function noteListedRow(style: Style, list: string, row: Row): void {
    const name = nameOfRow(style, row)
    const href = listedHref(style, list, row, name)
    if (!href) return
    if (!name || !isGuess(style, list, row, name)) note(href, { kind: 'confirmed', name })
    else if (!isConfirmed(href, name)) note(href, { kind: 'guessed', name, list })
  }

  function isConfirmed(href: string, name: RowName | undefined): boolean {
    const known = addressAt(href)
    if (known?.kind !== 'confirmed') return false
    return !name || known.name?.id === name.id
  }

  async function get(href: string, read: ReadRequest): Promise<unknown> {
    if (!wantsCollection(read) && !read.unknownKind) return getRow(href, read)
    const answer = await adapter.get(href, read)
    noteListed(href, answer)
    return answer
  }

  async function getRow(href: string, read: ReadRequest): Promise<unknown> {
    const known = addressAt(href)
    if (known?.kind === 'guessed') return getGuessedRow(href, read, known)
    return noteRead(href, await adapter.get(href, read))
  }

  async function getGuessedRow(href: string, read: ReadRequest, guess: Guess): Promise<unknown> {
    const { list, name } = guess
    let answer: unknown
    try {
      answer = await adapter.get(href, read)
    } catch (error) {
      if (!isApiBeeError(error, 'not_found')) throw error
      const other = await findByOtherKey(transport, styleNear(href), list, name, read.signal)
      if (!other) throw error
      return adapter.get(other.href, read)
    }
    const found = nameOfRow(styleNear(href), openAnswer(answer).json)
    if (found?.field === name.field && found.id !== name.id) rejectOtherRow(href, found, 'read')
    return found ? noteRead(href, answer) : answer
  }

  function noteRead(href: string, answer: unknown): unknown {
    const name = nameOfRow(styleNear(href), openAnswer(answer).json)
    note(href, { kind: 'confirmed', name })
    return answer
  }

  /** Where a write to the row that `href` stands for must go. */
  async function addressOf(href: string, { row, signal }: WriteRequest): Promise<string> {
    const style = styleNear(href)
    const known = addressAt(href)
    const held = nameOfRow(style, row)
    const meant = held ?? known?.name
    if (style.isWire || isConfirmed(href, held)) return href
    if (!meant && endsInWord(href)) return href
    const list = known?.kind === 'guessed' ? known.list : listOf(href)
    return askForAddress({ href, style, list, meant, isHeld: held !== undefined }, signal)
  }

  /** Reads the href, and failing that the row's other keys. It throws unless one shows the row. */
  async function askForAddress(doubt: Doubt, signal: AbortSignal | undefined): Promise<string> {
    const { href, style, list, meant, isHeld } = doubt
    const sighting = await lookAt(transport, style, href, signal)
    const found = sighting.kind === 'row' ? nameOfRow(style, sighting.row) : undefined
    if (sighting.kind === 'row' && isMeant(sighting.row, found, doubt)) {
      note(href, { kind: 'confirmed', name: meant ?? found })
      return href
    }
    // With only an href to go by, the row that is there may as well be the one that was meant.
    const mayLookElsewhere = isHeld || sighting.kind === 'nothing'
    if (meant && mayLookElsewhere) {
      const other = await findByOtherKey(transport, style, list, meant, signal)
      if (other) return other.href
    }
    return found ? rejectOtherRow(href, found, 'written') : rejectUnconfirmed(href, sighting)
  }

  return {
    ...adapter,
    get,
    async getOne(list, id, read) {
      const answer = await adapter.getOne?.(list, id, read)
      const href = hrefUnder(styleNear(list), list, id)
      if (!href) return answer
      const isListedAsOther = addressAt(href)?.kind === 'guessed'
      return isListedAsOther ? answer : noteRead(href, answer)
    },
    update: async (href, patch, request = {}) =>
      adapter.update?.(await addressOf(href, request), patch, request),
    action: async (href, name, body, request = {}) =>
      adapter.action?.(await addressOf(href, request), name, body, request),
    remove: async (href, request = {}) => adapter.remove?.(await addressOf(href, request), request),
  }
}

function listedHref(style: Style, list: string, row: Row, name: RowName | undefined) {
  if (typeof row.href === 'string') return row.href
  return name ? hrefUnder(style, list, name.id) : undefined
}

/** Whether a listed row's href is of our making, and not the server's. */
function isGuess(style: Style, list: string, row: Row, name: RowName): boolean {
  if (typeof row.href !== 'string') return true
  const url = style.urlField && at(row, style.urlField)
  if (typeof url === 'string' && pathOf(url).endsWith(pathOf(row.href))) return false
  const makesHrefs = !!(style.idField ?? style.rowHref) || name.field === '_id'
  return makesHrefs && row.href === hrefUnder(style, list, name.id)
}

/** No guess from an id would end in a word such as `me` or `settings`. */
function endsInWord(href: string): boolean {
  return !/\d/.test(lastSegment(href))
}

function isMeant(row: Row, found: RowName | undefined, { meant, href }: Doubt): boolean {
  if (meant) return isThatRow(row, meant)
  // An href from a stored cache may be a guess from an id, and another row may have that number.
  const segment = lastSegment(href)
  const areNumbers = /^\d+$/.test(segment) && /^\d+$/.test(found?.id ?? '')
  return !areNumbers || found?.id === segment
}

/** The collection that an href lies in, with a final slash if the href has one. */
function listOf(href: string): string {
  return parentOf(pathOf(href)) + (/\/([?#]|$)/.test(href) ? '/' : '')
}

function rejectOtherRow(
  href: string,
  { field, id, keys }: RowName,
  verb: 'read' | 'written',
): never {
  const [pathField = 'FIELD'] = keys.find(([, key]) => key === lastSegment(href)) ?? []
  const text = `was not ${verb}: the row there has the ${field} ${id}, so it may not be the one meant. Read the list again, or name the dialect (see auto's onDetect) with idField: '${pathField}'.`
  return failAt(href, verb === 'read' ? 'bad_response' : 'conflict', text)
}

function rejectUnconfirmed(href: string, sighting: Sighting): never {
  const error = sighting.kind === 'nothing' ? sighting.error : undefined
  if (isApiBeeError(error) && [403, 404, 410].includes(error.status ?? 0)) throw error
  const text = `was not written: a GET of it does not show the row, so the href is only a guess. Name the dialect (see auto's onDetect), with idField or rowHref if need be.`
  return failAt(href, 'unsupported', text, { cause: error })
}
