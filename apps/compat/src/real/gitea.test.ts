import { auto, github, linkHeader } from '@api-bee/core/dialects'
import { describe, expect, test } from 'vitest'
import { readConformance } from '../conformance/reads.ts'
import { hasGitea, startGitea } from '../servers/gitea.ts'
import { clientOf, SHOP, serverForTests } from './support.ts'

const ISSUES = '/repos/bee/shop/issues'

describe.skipIf(!hasGitea)('Gitea', () => {
  const server = serverForTests(startGitea)

  describe.each([
    ['linkHeader()', linkHeader({ sizeParam: 'limit', maxPerPage: 50, idField: 'number' }), 5, 50],
    ['github()', github({ sizeParam: 'limit', maxPerPage: 50 }), 5, 50],
  ])('%s', (_, dialect, perPage, cap) => {
    readConformance(() => ({
      href: ISSUES,
      emptyHref: '/repos/bee/empty/issues',
      titles: [...SHOP.titles].reverse(),
      perPage,
      cap,
      hasTotal: true,
      query: null,
      lazy: { field: 'number', value: 53 },
      connect: () => clientOf(server, dialect).api,
    }))
  })

  test.each([
    ['github()', github()],
    ['auto()', auto()],
  ])(
    '%s edits the issue that was listed, and not the one numbered as its id',
    async (name, dialect) => {
      const { api } = clientOf(server, dialect)
      const issues = await api.collection(ISSUES).toArray()
      expect(issues).toHaveLength(53)
      const seventh = issues.find(({ number }) => number === 7)
      expect(seventh?.id).toBe(27)
      await api.resource(`${seventh?.href}`).update({ body: name })
      expect((await api.resource(`${ISSUES}/7`).reload()).body).toBe(name)
      expect((await api.resource(`${ISSUES}/27`).reload()).body).toBe('')
    },
  )

  test('github() counts in one request', async () => {
    const { api, sent } = clientOf(server, github())
    expect(await api.collection(ISSUES).count()).toBe(53)
    expect(sent).toHaveLength(1)
  })

  test('github() reports the order that Gitea ignores', async () => {
    const oldest = clientOf(server, github()).api.collection(ISSUES).orderBy('created_at').take(5)
    await expect(oldest).rejects.toThrow(/ignored the order by created_at/)
  })
})
