import { ApiBeeError, type ErrorCode, isApiBeeError } from '@api-bee/core'

/** An error written for the model: it says what to change and names nothing hidden. */
export class Refusal extends ApiBeeError {}

export function refuse(code: ErrorCode, message: string): never {
  throw new Refusal(code, message)
}

/**
 * What the model may be told of an error. The API's own words are never passed on: they can hold
 * hidden fields, internal hosts and keys.
 */
export function explain(error: unknown, writes: boolean): ApiBeeError {
  if (error instanceof Refusal) return error
  if (!isApiBeeError(error)) return new ApiBeeError('http', FAILED)
  const { code, status } = error
  const isUnclear = ['network', 'timeout', 'bad_response'].includes(code) || (status ?? 0) >= 500
  if (writes && isUnclear) {
    return new ApiBeeError(code, `The API gave no clear answer. ${UNSURE}`, { status })
  }
  const advice = status && code === 'http' ? adviceFor(status) : (ADVICE[code] ?? FAILED)
  return new ApiBeeError(code, advice, { status })
}

export const UNSURE = 'The change may still have been made: check before trying again.'

const FAILED = 'The call failed on the server. Other arguments will not help; tell the user.'

const ADVICE: Partial<Record<ErrorCode, string>> = {
  not_found: 'The API does not have it. Query the collection for rows that exist.',
  unsupported:
    'The API cannot do this. Use a simpler request; describe_collection lists what it supports.',
  invalid_argument: 'An argument has a value that the API cannot take. Check the type of each.',
  validation: 'The API found a value invalid. Check the values against describe_collection.',
  conflict: 'The row changed meanwhile, or clashes with another. Read it again, then retry.',
  drift: 'The rows are changing too fast to read. Try again.',
  limit:
    'That is too much to read at once. Ask for fewer rows, or follow the cursor to a far page.',
  network: 'The API could not be reached. Try again later.',
  timeout: 'The API took too long. Try again later.',
}

function adviceFor(status: number): string {
  const start = `The API answered ${status}.`
  if (status === 401 || status === 403) return `${start} This caller may not do that.`
  if (status === 429 || status >= 500) return `${start} Try again later.`
  return `${start} Check the values against describe_collection.`
}
