import type { Source } from '../context/source.ts'
import { withoutQuery } from '../identity/href.ts'
import type { Batch } from '../paging/batch.ts'
import { isRow } from '../query/json.ts'
import type { Where } from '../query/types.ts'
import { verdictOn } from '../query/verdict.ts'

declare const process: { env: { NODE_ENV?: string } }

/** A long walk is checked no further than this. */
const MAX_ROWS_CHECKED = 1000

/**
 * In development, warns once for each collection and field if rows contradict the filter. The
 * read goes on, since a server may match more loosely than we do.
 */
export function warningOfIgnoredFilter(source: Source): Source {
  const where = source.request.query?.where
  if (where === undefined || !isDevelopment()) return source
  let rowsLeft = MAX_ROWS_CHECKED
  return {
    ...source,
    async read(position, signal) {
      const batch = await source.read(position, signal)
      const rows = batch.rows.slice(0, rowsLeft)
      rowsLeft -= rows.length
      const field = contradictedField(rows, where)
      if (field !== undefined) warnOnce(source, field)
      return batch
    },
  }
}

function contradictedField(rows: Batch['rows'], where: Where): string | undefined {
  try {
    const verdicts = rows.flatMap((row) => (isRow(row) ? verdictOn(row, where) : []))
    return verdicts.flatMap((verdict) => (verdict.kind === 'contradicts' ? verdict.field : []))[0]
  } catch {
    // A row that is too deep to check must not fail its read.
    return undefined
  }
}

function warnOnce({ context, href }: Source, field: string): void {
  const path = withoutQuery(href)
  const warning = `API Bee: ${path} returned rows that do not match the filter on ${field}. Does the server ignore that filter? If it only matches more loosely, all is well.`
  if (context.warnings.has(warning)) return
  context.warnings.set(warning, true)
  console.warn(warning)
}

function isDevelopment(): boolean {
  try {
    // Bundlers replace this very expression. Where none has, there may be no `process`.
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}
