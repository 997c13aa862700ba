/** Reads a page from a number or from a URL's text. What is no page number means 1. */
export function toPageNumber(value: unknown): number {
  // Conversion alone would also take "0x10" and "1e3".
  const isDigits = typeof value === 'string' && /^\s*\d+\s*$/.test(value)
  const page = isDigits ? Number(value) : value
  return typeof page === 'number' && Number.isSafeInteger(page) && page > 0 ? page : 1
}
