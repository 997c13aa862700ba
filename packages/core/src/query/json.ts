import { ApiBeeError } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import { isFile } from './files.ts'

const MAX_DEPTH = 200

/**
 * A deep copy as plain JSON: dates become ISO text, files `{ name, type, size }`, and Ruby's
 * `:title` keys lose the colon.
 */
export function copyIn(value: unknown, depth = 0): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!value || typeof value !== 'object') return value
  if (depth > MAX_DEPTH) {
    throw new ApiBeeError(
      'limit',
      `The data contains itself or is nested over ${MAX_DEPTH} levels deep. Link rows as { href }.`,
    )
  }
  if (Array.isArray(value)) return Array.from(value, (item) => copyIn(item, depth + 1) ?? null)
  if (isFile(value)) return describeFile(value)
  const source = value as Row
  if (typeof source.toJSON === 'function') return copyIn(source.toJSON(), depth + 1)
  const copy: Row = {}
  for (const key of Object.keys(source)) {
    const field = source[key]
    if (field === undefined || typeof field === 'function') continue
    put(copy, withoutRubyColon(key, source), copyIn(field, depth + 1))
  }
  return copy
}

/** `title` for `:title`, unless the row has both. */
function withoutRubyColon(key: string, row: Row): string {
  const isSymbol = key[0] === ':' && /^:[^:]/.test(key)
  return isSymbol && !Object.hasOwn(row, key.slice(1)) ? key.slice(1) : key
}

function describeFile(file: Blob): Row {
  // A form names a bare Blob this way too.
  const { name = 'blob', type, size } = file as Partial<File>
  return { name, type, size }
}

export function isRow(value: unknown): value is Row {
  return !!value && typeof value === 'object' && !Array.isArray(value)
}

/** Reads a field, never one that is inherited. */
export function own(row: Row, key: string): unknown {
  return Object.hasOwn(row, key) ? row[key] : undefined
}

/** Sets a field, even one named `__proto__`. */
export function put(row: Row, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(row, key, { value, writable: true, enumerable: true, configurable: true })
  } else row[key] = value
}

export function hrefIn(value: unknown): string | undefined {
  return isRow(value) && typeof value.href === 'string' && value.href ? value.href : undefined
}

/** Gives the row that a reference such as `{ href }` points to, if there is one. */
export type Follow = (reference: Row) => Row | undefined

/** Reads a field or a dotted path. A path through an array gives an array. */
export function readPath(value: unknown, path: string, follow?: Follow): unknown {
  if (Array.isArray(value)) return value.flatMap((item) => readPath(item, path, follow))
  if (!isRow(value)) return undefined
  if (Object.hasOwn(value, path)) return value[path]
  const dot = path.indexOf('.')
  if (dot > 0 && Object.hasOwn(value, path.slice(0, dot))) {
    return readPath(value[path.slice(0, dot)], path.slice(dot + 1), follow)
  }
  const target = follow?.(value)
  if (!target || target === value) return undefined
  // Without its href, the target cannot be followed again in a circle.
  return readPath({ ...target, href: null }, path, follow)
}
