import { isApiBeeError } from '../errors/errors.ts'

const GONE = 410
/** These say nothing of the parameters that were sent. */
export const PASSING_STATUSES: readonly number[] = [401, 408, 429]

/** Whether an error is how some servers say that a page lies past the end. A 410 is a dead link. */
export function isNoSuchPage(error: unknown): boolean {
  return isApiBeeError(error, 'not_found') && error.status !== GONE
}

/** Whether the server may have turned a request down for its size or offset. */
export function mayRefuseWindow(error: unknown): boolean {
  if (!isApiBeeError(error)) return false
  if (error.code === 'validation' || error.code === 'invalid_argument') return true
  if (error.code !== 'http' || error.status === undefined) return false
  return error.status < 500 && !PASSING_STATUSES.includes(error.status)
}
