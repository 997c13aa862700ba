import { kindOf } from './kind.ts'

const MAX_DEPTH = 100

/** A `File` or `Blob` of any realm. */
export function isFile(value: unknown): value is Blob {
  const kind = kindOf(value)
  return kind === 'File' || kind === 'Blob'
}

/** Whether a value is a file, or has one at any depth. */
export function holdsFile(value: unknown, seen: Set<unknown> = new Set(), depth = 0): boolean {
  if (isFile(value)) return true
  const isContainer = Array.isArray(value) || kindOf(value) === 'Object'
  if (!isContainer || seen.has(value) || depth > MAX_DEPTH) return false
  seen.add(value)
  return Object.values(value as object).some((inner) => holdsFile(inner, seen, depth + 1))
}
