import type { Row } from '../identity/row.ts'

/** Maps values in key order, without those that are or become `undefined`. Nothing, if none is left. */
export function mapSorted(
  object: object,
  map: (value: unknown, key: string) => unknown = (value) => value,
): Row | undefined {
  const entries: [string, unknown][] = []
  for (const key of Object.keys(object).sort()) {
    const given = (object as Row)[key]
    const value = given === undefined ? undefined : map(given, key)
    if (value !== undefined) entries.push([key, value])
  }
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
