import type { Fail } from './failure.ts'
import { redact } from './headers.ts'
import { nestsTooDeep, parseExactly } from './json.ts'
import { findJsonFault } from './json-fault.ts'
import { readText } from './text.ts'
import type { HttpAdapterOptions } from './types.ts'

/** The request that a body answers. */
interface Asked {
  options: HttpAdapterOptions
  safe: boolean
  sent: Headers
  fail: Fail
}

/** An answer's parsed JSON. That of a failure may also be plain text, and has no credentials. */
export async function readBody(response: Response, asked: Asked): Promise<unknown> {
  const { maxBodyBytes = 2 ** 26, parseJson = parseExactly } = asked.options
  const { status, headers } = response
  const fail: Fail = (code, text, details) => asked.fail(code, text, { headers, ...details })
  const text = await readText(response, maxBodyBytes, fail)
  if (text?.trim() === '') return undefined
  if (status < 200 || status >= 300) return text && parseIfJson(redact(text, asked.sent), parseJson)

  const type = headers.get('content-type') ?? 'no content type'
  // Some servers confirm a write with a plain "OK".
  const mayBeText = !asked.safe && type.includes('plain')
  if (text === undefined) {
    return mayBeText ? undefined : fail('bad_response', `returned ${type}, in a wrong charset.`)
  }
  if (nestsTooDeep(text)) fail('limit', 'nests deeper than 100 levels.')
  try {
    return parseJson(text)
  } catch (cause) {
    return mayBeText ? undefined : fail('bad_response', whyUnreadable(text, type), { cause })
  }
}

function parseIfJson(text: string, parseJson: (text: string) => unknown): unknown {
  try {
    return nestsTooDeep(text) ? text : parseJson(text)
  } catch {
    return text
  }
}

function whyUnreadable(text: string, type: string): string {
  const fault = findJsonFault(text)
  if (!fault) return 'returned JSON that parseJson refused.'
  const isMeantAsJson = /^\s*[[{]/.test(text) || type.includes('json')
  if (isMeantAsJson) return `returned malformed JSON: ${fault}.`
  return `returned ${type}, not JSON. Is baseUrl the API's root?`
}
