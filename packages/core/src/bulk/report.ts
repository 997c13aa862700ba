import type { ApiBeeError } from '../errors/errors.ts'
import type { BulkOptions, BulkResult } from './types.ts'

/** Keeps count of a bulk write, and tells its callbacks. */
export interface Report {
  add(href: string, error?: ApiBeeError): void
  result(): BulkResult
}

export function startReport(hrefs: readonly string[], options: BulkOptions): Report {
  const errors = new Map<string, ApiBeeError>()
  let done = 0
  options.onStart?.(hrefs)

  return {
    add(href, error) {
      if (error) errors.set(href, error)
      else done++
      guarded(() => options.onRow?.(href, error))
      guarded(() => options.onProgress?.({ done, failed: errors.size, total: hrefs.length }))
    },
    result: () => ({
      done: hrefs.filter((href) => !errors.has(href)),
      failed: hrefs.flatMap((href) => {
        const error = errors.get(href)
        return error ? [{ href, error }] : []
      }),
    }),
  }
}

/** Rows have been written, so a callback that throws must not lose the result. */
function guarded(callback: () => void): void {
  try {
    callback()
  } catch (error) {
    console.error(error)
  }
}
