import { ApiBeeError, type ErrorCode, type Row, type StatusRules } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'

const OBJECT_NOT_FOUND = 101

/** Parse's codes for a refusal that no change to the fields would mend. */
const NOT_ABOUT_FIELDS: readonly unknown[] = Object.values({
  otherCause: -1,
  internalError: 1,
  connectionFailedOrRateLimit: 100,
  invalidClassName: 103,
  commandUnavailable: 108,
  notInitialized: 109,
  operationForbidden: 119,
  timeout: 124,
  fileNotSaved: 130,
  exceededQuota: 140,
  requestLimitExceeded: 155,
  duplicateRequest: 159,
  sessionMissing: 206,
  invalidSessionToken: 209,
})

/** Parse answers 400 to nearly all that it refuses, so its own code says what was at fault. */
export const PARSE_RULES: StatusRules = {
  code: ({ status, body }) =>
    status === 400 && NOT_ABOUT_FIELDS.includes(parseCodeOf(body)) ? 'http' : undefined,
}

/** A write of a batch is refused by itself, so a refusal of the whole is never about fields. */
export const BATCH_RULES: StatusRules = {
  code: ({ status }) => (status === 400 ? 'http' : undefined),
}

/** The error for one write of a batch, which has no status of its own. */
export function refusalInBatch(method: string, href: string, body: Row | undefined): ApiBeeError {
  const message = `${method} ${href} failed: ${body?.error}`
  return new ApiBeeError(codeInBatch(parseCodeOf(body)), message, { href, body })
}

/** The most writes that the server takes in a batch, if it refused one for having more. */
export function batchLimitIn(error: unknown): number | undefined {
  const { body } = Object(error)
  if (!isObject(body)) return undefined
  const limit = /^Batch .* exceeds the limit of (\d+)/.exec(`${body.error}`)?.[1]
  return limit === undefined ? undefined : Number(limit)
}

function codeInBatch(parseCode: unknown): ErrorCode {
  if (parseCode === OBJECT_NOT_FOUND) return 'not_found'
  // A database's own failure has no code, or one in text.
  if (typeof parseCode !== 'number') return 'http'
  return NOT_ABOUT_FIELDS.includes(parseCode) ? 'http' : 'validation'
}

export function parseCodeOf(body: unknown): unknown {
  return isObject(body) ? body.code : undefined
}
