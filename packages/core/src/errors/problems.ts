import { fieldNamedIn, joinPath } from './problem-path.ts'

/** One message of a refusal. `field` is empty if it is about the whole write. */
export interface Problem {
  field: string
  message: string
}

type Json = Record<string, unknown>

const MAX_DEPTH = 20
const TEXT_KEYS = ['detail', 'message', 'msg', 'defaultMessage', 'reason', 'description', 'title']
const SUMMARY_KEYS = ['detail', 'message', 'error_description', 'error', 'errors', 'title', '0']
/** Members that hold the problems themselves, as a list or by field. */
const HOLDERS = /^(errors|issues|violations|fieldErrors|invalid[-_]params)$/
/** Members that hold a list of problems, or wrap something that does. */
const WRAPPERS = ['error', 'data', 'details', 'detail', 'extensions']

/** The problems in an error's body, found by their structure. */
export function problemsIn(body: unknown): Problem[] {
  if (Array.isArray(body)) return inList(body, 0)
  if (!isJson(body)) return []
  if (isFieldMap(body)) return byField(body, [], 0)
  const problems = inEnvelope(body, 0)
  return problems.length > 0 ? problems : inMessage(body.message)
}

/** The server's own words, from problem+json, the other usual shapes or plain text, not HTML. */
export function wordsIn(body: unknown, depth = 0): string | undefined {
  if (typeof body === 'string') return /^[^<\s].{0,299}/.exec(body)?.[0]
  if (typeof body !== 'object' || body === null || depth >= 4) return undefined
  return SUMMARY_KEYS.map((key) => wordsIn((body as Json)[key], depth + 1)).find(Boolean)
}

/** The problems among an object's members, or the object itself if it names a field. */
function inEnvelope(json: Json, depth: number): Problem[] {
  if (depth > MAX_DEPTH) return []
  const inner = Object.keys(json).flatMap((key) => inMember(json, key, depth + 1))
  if (inner.length > 0) return inner
  const field = fieldNamedIn(json, false)
  const message = textOf(json)
  return field && message ? [{ field, message }] : []
}

function inMember(json: Json, key: string, depth: number): Problem[] {
  const value = json[key]
  const isHolder = HOLDERS.test(key)
  const isWrapper = WRAPPERS.includes(key)
  if (key === 'params' && depth > 1) return inWordPressParams(value)
  if (Array.isArray(value)) {
    const holdsProblems = isHolder || (isWrapper && key !== 'data')
    return holdsProblems ? inList(value, depth) : []
  }
  if (!isJson(value)) return []
  if (isHolder) return byField(value, [], depth)
  if (!isWrapper) return []
  return isFieldMap(value) ? byField(value, [], depth) : inEnvelope(value, depth)
}

function inList(items: unknown[], depth: number): Problem[] {
  return items.flatMap((item, index): Problem[] => {
    if (typeof item === 'string') return [{ field: '', message: item }]
    if (!isJson(item)) return []
    if (isFieldMap(item)) return byField(item, [index], depth)
    const field = fieldNamedIn(item, true)
    const inner = field ? [] : inEnvelope(item, depth)
    if (inner.length > 0) return inner
    const message = textOf(item) ?? codeOf(item)
    return message ? [{ field, message }] : []
  })
}

/** Reads `{ title: ['Too short'], address: { zip: 'Required' }, lines: [{}, { qty: […] }] }`. */
function byField(value: unknown, path: (string | number)[], depth: number): Problem[] {
  if (depth > MAX_DEPTH) return []
  if (typeof value === 'string') return [{ field: joinPath(path), message: value }]
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => {
      const isAboutThisField = !isJson(item) || ownMessageOf(item) !== undefined
      return byField(item, isAboutThisField ? path : [...path, index], depth + 1)
    })
  }
  if (!isJson(value)) return []
  const message = path.length > 0 ? ownMessageOf(value) : undefined
  if (message) return [{ field: joinPath(path), message }]
  return Object.entries(value).flatMap(([key, inner]) => byField(inner, [...path, key], depth + 1))
}

/** Django's and Rails' whole body: lists of messages by field, and nothing else. */
function isFieldMap(json: Json): boolean {
  const keys = Object.keys(json)
  const isEnvelope = keys.length === 1 && /^(errors?|detail|data)$/.test(keys[0] as string)
  if (isEnvelope || keys.some((key) => HOLDERS.test(key))) return false
  return keys.length > 0 && Object.values(json).every((value) => holdsOnlyMessages(value, 0))
}

function holdsOnlyMessages(value: unknown, depth: number): boolean {
  if (depth > MAX_DEPTH) return false
  const holds = (inner: unknown) => holdsOnlyMessages(inner, depth + 1)
  if (isJson(value)) return Object.values(value).every(holds)
  const isMessage = (item: unknown) =>
    typeof item === 'string' || (isJson(item) && ownMessageOf(item))
  return Array.isArray(value) && value.every((item) => isMessage(item) || holds(item))
}

/** By field if they are invalid, and a list of names if they are missing. */
function inWordPressParams(params: unknown): Problem[] {
  if (!Array.isArray(params)) return isJson(params) ? byField(params, [], 0) : []
  return params.map((name) => ({ field: joinPath([String(name)]), message: 'Required' }))
}

/** NestJS lists its messages, and Gitea writes `[DueDate]: Required` for `due_date`. */
function inMessage(message: unknown): Problem[] {
  if (Array.isArray(message)) return inList(message, 0)
  const [, name, text] = /^\[(\w+)\]: (.+)/.exec(typeof message === 'string' ? message : '') ?? []
  if (!name || !text) return []
  return [{ field: name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase(), message: text }]
}

function ownMessageOf({ message, error }: Json): string | undefined {
  return [message, error].find(isText)
}

function textOf(json: Json): string | undefined {
  return TEXT_KEYS.map((key) => json[key]).find(isText)
}

/** GitHub gives only a code, such as `missing_field`. */
function codeOf({ code }: Json): string | undefined {
  return isText(code) ? code : undefined
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

function isJson(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
