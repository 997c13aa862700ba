import { isApiBeeError } from './errors.ts'
import { type Problem, problemsIn, wordsIn } from './problems.ts'

const MAX_SUMMARY = 300

/** A refusal as a form shows it. */
export interface FieldErrors {
  /** Messages by field. A nested field has a dotted path: `'lines.0.quantity'`. */
  fields: Record<string, string[]>
  /** Messages that belong to no field. */
  messages: string[]
}

/**
 * Sorts a failed write's messages by field, whichever usual shape the server sent. Any other error
 * gives its message alone. It never throws.
 *
 * @example fieldErrors(error) // { fields: { 'address.zip': ['Too short'] }, messages: [] }
 */
export function fieldErrors(error: unknown): FieldErrors {
  if (error == null) return { fields: {}, messages: [] }
  try {
    const body = isApiBeeError(error) ? error.body : error
    const problems = problemsIn(body)
    if (problems.length > 0) return group(problems)
    return { fields: {}, messages: [wordsIn(body) ?? messageOf(error)] }
  } catch {
    // Anything can be thrown, even an object whose getters throw.
    return { fields: {}, messages: ['The request failed.'] }
  }
}

/** One line on an answer's body for an error's message: its own words, then its first problem. */
export function summaryOf(body: unknown): string | undefined {
  const words = wordsIn(body)
  const problem = problemsIn(body).find(({ field }) => field)
  if (!problem) return words
  const detail = `${problem.field}: ${problem.message}`
  const isRepeated = !words || words.includes(problem.message) || problem.message.includes(words)
  return (isRepeated ? detail : `${words} (${detail})`).slice(0, MAX_SUMMARY)
}

function group(problems: Problem[]): FieldErrors {
  const byField = new Map<string, Set<string>>()
  for (const { field, message } of problems) {
    byField.set(field, (byField.get(field) ?? new Set<string>()).add(message))
  }
  const messages = [...(byField.get('') ?? [])]
  byField.delete('')
  const fields = Object.fromEntries([...byField].map(([field, texts]) => [field, [...texts]]))
  return { fields, messages }
}

function messageOf(error: unknown): string {
  const { message } = Object(error)
  if (typeof message === 'string' && message) return message
  return typeof error === 'object' ? 'The request failed.' : String(error)
}
