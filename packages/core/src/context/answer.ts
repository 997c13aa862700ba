import type { Meta } from '../adapter/meta.ts'
import { hrefOf, identityOf } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import { idOf, isNamedBy, isSameScalar, isScalar, lastSegmentOf, parentOf } from './address.ts'

/** A write as it was sent. */
export interface Change {
  href: string
  fields: Row
  /** What the caller knew of the row beforehand. It is empty for a create. */
  known: Row
}

/** What came back for a write. */
export interface Answer extends Meta {
  json: unknown
  /** `json` if it is an object, and otherwise empty. */
  body: Row
  /** The canonical href that the body gives itself. */
  statedHref: string | undefined
  /** A 202: the work is yet to be done. */
  isDeferred: boolean
  /** The href that answered, if a redirect to it may have turned the write into a GET. */
  divertedTo: string | undefined
}

/** The row itself, a receipt such as `{ ok: true }` or a job, or what only a read can tell. */
export type AnswerKind = 'row' | 'receipt' | 'unclear'

/** What an update was answered with, by the strongest sign. */
export function kindOfUpdateAnswer(change: Change, answer: Answer): AnswerKind {
  const { body, statedHref } = answer
  if (answer.isDeferred) return 'receipt'
  if (!hasIdentity(answer)) return sharesField(change, body) ? 'unclear' : 'receipt'
  if (isSameScalar(idOf(body), idOf(change.fields))) return 'row'
  if (isAnswerTheRow(change, answer)) return 'row'
  if (hasOtherId(change, body)) return 'receipt'
  if (isSameScalar(idOf(body), idOf(change.known))) return 'row'
  if (statedHref && parentOf(statedHref) === parentOf(change.href)) return 'row'
  if (isNamedBy(body, change.href)) return 'row'
  // An href such as /me ends in no id that the answer's could be compared with.
  if (!/\d/.test(lastSegmentOf(change.href))) return echoes(change, body) ? 'row' : 'unclear'
  return sharesField(change, body) ? 'unclear' : 'receipt'
}

/** Whether the answer says that it is the row at `href`, and no other row or job. */
export function isAnswerTheRow(change: Change, answer: Answer): boolean {
  const { href, known } = change
  const { body, statedHref } = answer
  if (answer.isDeferred || hasOtherId(change, body)) return false
  if (statedHref) return [href, hrefOf(known)].some((own) => isSameHref(own, statedHref))
  const id = idOf(body)
  if (id === undefined) return false
  return isSameScalar(id, idOf(known)) || isNamedBy(body, href) || endsInId(href, id)
}

/** Whether a create was answered with the new row, and not with its list or a job. */
export function isNewRow(change: Change, answer: Answer): boolean {
  if (!hasIdentity(answer) || isSameHref(answer.statedHref, change.href)) return false
  return !answer.isDeferred || echoes(change, answer.body)
}

/** Whether a create that a redirect may have turned into a GET shows that it was made. */
export function provesCreate(change: Change, answer: Answer, landing: string): boolean {
  if (!isNewRow(change, answer)) return false
  const isSameCollection = lastSegmentOf(landing) === lastSegmentOf(change.href)
  return isSameCollection || isNamedBy(answer.body, landing) || echoes(change, answer.body)
}

/** The same for an update: the answer has the new values, and none of the old. */
export function provesUpdate(change: Change, { body }: Answer): boolean {
  const isKept = ([field, value]: [string, unknown]) =>
    !isScalar(value) || !(field in body) || isSameScalar(value, body[field])
  return echoes(change, body) && Object.entries(change.fields).every(isKept)
}

/** Whether an answer with a status of success says in its body that the write failed. */
export function reportsFailure({ fields }: Change, answer: Answer): boolean {
  const { body } = answer
  if (hasIdentity(answer)) return false
  const told = Object.keys(body).filter((key) => body[key] != null && !(key in fields))
  if (told.some((key) => /^(ok|success)$/.test(key) && body[key] === false)) return true
  const hasErrors = told.some((key) => /^errors?$/.test(key) && !isBlank(body[key]))
  return hasErrors && told.every((key) => /^(errors?|message|code|status|extensions)$/.test(key))
}

export function hasIdentity({ body, statedHref }: Answer): boolean {
  return statedHref !== undefined || idOf(body) !== undefined
}

export function sharesField({ fields }: Change, body: Row): boolean {
  return Object.keys(fields).some((field) => Object.hasOwn(body, field))
}

export function isSameHref(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && identityOf(a) === identityOf(b)
}

function echoes({ fields }: Change, body: Row): boolean {
  return Object.keys(fields).some((field) => isSameScalar(fields[field], body[field]))
}

function hasOtherId({ known }: Change, body: Row): boolean {
  const [before, after] = [idOf(known), idOf(body)]
  return isScalar(before) && isScalar(after) && !isSameScalar(before, after)
}

/** As in `/posts/7-hello`, `/posts/7.json` and `/Books(7)`. */
function endsInId(href: string, id: unknown): boolean {
  const segment = lastSegmentOf(href)
  return (
    [`${id}-`, `${id}.`].some((start) => segment.startsWith(start)) || segment.endsWith(`(${id})`)
  )
}

function isBlank(value: unknown): boolean {
  if (typeof value === 'object') return Object.keys(value as object).length === 0
  return !value
}
