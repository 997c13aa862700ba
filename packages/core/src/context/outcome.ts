import { isApiBeeError } from '../errors/errors.ts'
import { withoutQuery } from '../identity/href.ts'
import { hrefOf } from '../identity/identity.ts'
import type { Entry, Row } from '../identity/row.ts'
import { holdsFile } from '../query/files.ts'
import { idOf, isSameScalar, KEY_FIELDS, lastSegmentOf, parentOf, withHref } from './address.ts'
import {
  type Answer,
  type AnswerKind,
  type Change,
  hasIdentity,
  isNewRow,
  isSameHref,
  kindOfUpdateAnswer,
  sharesField,
} from './answer.ts'
import type { Context } from './context.ts'
import { keepEtag } from './etags.ts'
import { readRow, toRow } from './read-row.ts'
import { hasMoved, type Rename, renameOf } from './rename.ts'

/** A write that the server has taken. */
export interface Taken {
  change: Change
  answer: Answer
  /** The ETags of the session in which it was made. */
  etags: Context['etags']
  signal: AbortSignal | undefined
}

/** How a write leaves its row. */
export interface Outcome {
  row: Entry
  /** The row's new href, if the old one is no longer its own. */
  movedTo?: string | undefined
}

/** The new row: the answer, else what is at its `Location`, else what was sent. */
export async function outcomeOfCreate(context: Context, taken: Taken): Promise<Outcome> {
  const { change, answer } = taken
  const location = locationOf(context, taken)
  const isRow = isNewRow(change, answer)
  const mayBeRow = !location && !hasIdentity(answer) && sharesField(change, answer.body)
  const json = isRow || mayBeRow ? answer.body : storedFields(change.fields)
  const row = location ? toRow(context, json, location) : context.row(json, change.href)
  keepEtag(taken.etags, row, answer.etag)
  if (isRow || !location) return { row }
  const stored = await readBack(context, location, taken.signal)
  return { row: typeof stored === 'string' ? row : stored }
}

/** The updated row: the answer if it is that row, else the patch. A doubt costs one read. */
export async function outcomeOfUpdate(context: Context, taken: Taken): Promise<Outcome> {
  const { change, answer } = taken
  const kind = kindOfUpdateAnswer(change, answer)
  const row =
    kind === 'row' ? toRow(context, answer.body, change.href) : patchAsRow(context, change)
  const isAboutJob = kind !== 'row' && (answer.isDeferred || hasIdentity(answer))
  const etag = isAboutJob ? undefined : answer.etag
  keepEtag(taken.etags, row, etag)
  if (answer.isDeferred) return { row }

  const href = hrefOf(row) ?? change.href
  if (!isSameHref(href, change.href)) {
    return { row, movedTo: hasMoved(change, row, href) ? href : undefined }
  }
  const outcome = await settleDoubts(context, taken, kind, row)
  if (outcome.movedTo) keepEtag(taken.etags, outcome.row, etag)
  return outcome
}

export async function outcomeOfRemove(_context: Context, taken: Taken): Promise<Outcome> {
  const row = { href: taken.change.href }
  keepEtag(taken.etags, row, undefined)
  return { row }
}

/** Finds out what the answer left open: whether the row has moved, and what it holds. */
async function settleDoubts(
  context: Context,
  { change, answer, signal }: Taken,
  kind: AnswerKind,
  row: Entry,
): Promise<Outcome> {
  const rename = renameOf(change, row, listedHref(context, change, row))
  if (rename?.odds === 'certain') return moved(row, rename)
  // Only the server knows what became of a file.
  const lacksValues = kind === 'unclear' || (kind === 'receipt' && holdsFile(change.fields))
  if (!lacksValues && rename?.odds !== 'likely') return { row }

  const stored = await readBack(context, change.href, signal)
  if (stored === 'gone' && rename) return moved(row, rename)
  if (typeof stored === 'string') return { row }
  if (kind === 'row') return rename && wasKey(stored, rename, change) ? moved(row, rename) : { row }
  const id = idOf(answer.body)
  const wasJob = id !== undefined && !isSameScalar(id, idOf(stored))
  return { row: wasJob ? row : stored }
}

function moved(row: Entry, { href }: Rename): Outcome {
  return { row: withHref(row, href), movedTo: href }
}

/** A read that lags behind the write still shows that the href ended in the field that changed. */
function wasKey(stored: Row, { field }: Rename, { href }: Change): boolean {
  return KEY_FIELDS.includes(field) && isSameScalar(stored[field], lastSegmentOf(href))
}

/** The write has happened, so a failure to read the row must not make it look failed. */
function readBack(
  context: Context,
  href: string,
  signal: AbortSignal | undefined,
): Promise<Entry | 'gone' | 'unreadable'> {
  return readRow(context, href, { signal }).catch((error) =>
    isApiBeeError(error, 'not_found') ? 'gone' : 'unreadable',
  )
}

function locationOf(context: Context, { change, answer }: Taken): string | undefined {
  if (!answer.location) return undefined
  const location = context.resolve(answer.location)
  // The location of a 202 is usually that of a job.
  const isJob = answer.isDeferred && !isSameHref(parentOf(location), withoutQuery(change.href))
  return isJob ? undefined : location
}

function patchAsRow(context: Context, { href, fields }: Change): Entry {
  return withHref(toRow(context, storedFields(fields), href), href)
}

/** The href that the client's `getHref`, or the row's id, would give it in a list. */
function listedHref(context: Context, change: Change, row: Row): string | undefined {
  const { href: _href, $href: _own, ...fields } = { ...change.known, ...row }
  try {
    return hrefOf(context.row(fields, parentOf(change.href)))
  } catch {
    // `getHref` may need a field that a patch lacks.
    return undefined
  }
}

/** The fields that a row holds as they were sent. */
function storedFields(fields: Row): Row {
  const isStored = ([, value]: [string, unknown]) => value !== undefined && !holdsFile(value)
  return Object.fromEntries(Object.entries(fields).filter(isStored))
}
