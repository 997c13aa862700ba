import type { Collection } from '@api-bee/core'
import { describe } from 'vitest'
import { testAgainstPlainPager } from '../../../../test/against-plain-pager.ts'
import type { Thing } from '../../../../test/quirky-server.ts'

async function loop(list: Collection<Thing>, perPage: number) {
  const rows: Thing[] = []
  for await (const row of list.entries({ perPage })) rows.push(row)
  return rows
}

async function pageByPage(list: Collection<Thing>, perPage: number) {
  const rows: Thing[] = []
  for (let next: number | null = 1; next !== null; ) {
    const page = await list.page(next, { perPage })
    rows.push(...page.entries)
    next = page.nextPage
  }
  return rows
}

describe('for await', () => {
  testAgainstPlainPager(({ list }, perPage) => loop(list, perPage), { servers: 300 })
})

describe('toArray', () => {
  // It cannot know that a total is too high, or a window refused, before five more are on their way.
  testAgainstPlainPager(({ list }, perPage) => list.toArray({ perPage }), {
    servers: 300,
    requestsAhead: 5,
  })
})

describe('numbered pages', () => {
  testAgainstPlainPager(({ list }, perPage) => pageByPage(list, perPage), {
    servers: 300,
    isSnapshot: true,
  })
})
