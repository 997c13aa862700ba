import type { Entry } from '../identity/row.ts'
import type { Page } from '../paging/page.ts'

/**
 * The rows of a walk's pages. A generator spends several promises on each `yield`, which is the
 * largest cost of a walk, so the rest of a page is handed out beside it, at one promise a row.
 */
export function eachRowOf(pages: AsyncIterable<Page>): AsyncGenerator<Entry, void> {
  let rest: Iterator<Entry, undefined> = [].values()
  let callsWaiting = 0

  async function* generate(): AsyncGenerator<Entry, void> {
    try {
      for await (const page of pages) {
        rest = page.entries.values()
        for (let row = rest.next(); !row.done; row = rest.next()) yield row.value
      }
    } finally {
      rest = [].values()
    }
  }

  const generator = generate()
  const nextOfGenerator = generator.next.bind(generator)
  generator.next = () => {
    const row = callsWaiting === 0 ? rest.next() : undefined
    if (row?.done === false) return Promise.resolve(row)
    callsWaiting++
    return nextOfGenerator().finally(() => callsWaiting--)
  }
  return generator
}
