import { ApiBeeError, type Row } from '@api-bee/core'

type Container = Record<string, unknown>

const MAX_INDEX = 100_000

/**
 * Reads a multipart write in the wire format. Its values are text, so each takes the type that its
 * field has in `examples`. Files become `{ name, type, size }`.
 */
export function rowFromForm(form: FormData, examples: readonly unknown[]): Row {
  const row: Row = {}
  for (const [name, value] of form) {
    if (name === '$json') continue
    const path = pathOf(name)
    const isText = typeof value === 'string'
    setAt(row, path, isText ? typed(value, path, examples) : describeFile(value))
  }
  for (const [name, value] of Object.entries(jsonPartOf(form))) setAt(row, pathOf(name), value)
  return row
}

/** `lines[0][tags][]` is `['lines', '0', 'tags', '']`. */
function pathOf(name: string): string[] {
  return name.replaceAll(']', '').split('[')
}

function setAt(container: Container, [name = '', ...rest]: string[], value: unknown): void {
  const key = name === '' && Array.isArray(container) ? String(container.length) : name
  const [nextName] = rest
  if (nextName === undefined) {
    define(container, key, value)
    return
  }
  const held = Object.hasOwn(container, key) ? container[key] : undefined
  if (typeof held !== 'object' || held === null) define(container, key, isIndex(nextName) ? [] : {})
  setAt(container[key] as Container, rest, value)
}

// Assignment would set the prototype for a field named `__proto__`.
function define(container: Container, key: string, value: unknown): void {
  if (Array.isArray(container) && !isIndex(key)) fail(`A list in the form has a member ${key}.`)
  Object.defineProperty(container, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  })
}

function isIndex(name: string): boolean {
  return /^\d*$/.test(name) && Number(name) < MAX_INDEX
}

function typed(text: string, path: string[], examples: readonly unknown[]): unknown {
  const example = valuesAt(examples, path).find((value) => value != null)
  const isNumber = text.trim() !== '' && Number.isFinite(Number(text))
  if (typeof example === 'number' && isNumber) return Number(text)
  if (typeof example === 'boolean' && /^(true|false)$/.test(text)) return text === 'true'
  return text
}

function valuesAt(values: readonly unknown[], [name, ...rest]: string[]): readonly unknown[] {
  if (name === undefined) return values
  const inner = values.flatMap((value) => (Array.isArray(value) ? value : [Object(value)[name]]))
  return valuesAt(inner, rest)
}

function describeFile({ name, type, size }: File): Row {
  return { name, type, size }
}

function jsonPartOf(form: FormData): object {
  try {
    return Object(JSON.parse(String(form.get('$json') ?? '{}')))
  } catch {
    return fail('The $json part must be JSON.')
  }
}

function fail(message: string): never {
  throw new ApiBeeError('invalid_argument', message)
}
