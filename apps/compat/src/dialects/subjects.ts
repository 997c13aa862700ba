import { createClient, type Dialect, httpAdapter } from '@api-bee/core'
import { auto, django, feathers, github, jsonServer, linkHeader } from '@api-bee/core/dialects'
import { afterAll, beforeAll, describe } from 'vitest'
import { productQuery, products } from '../conformance/products.ts'
import type { Subject } from '../conformance/subject.ts'
import { startDjango } from '../servers/django.ts'
import { startFeathers } from '../servers/feathers.ts'
import { ISSUES, NO_ISSUES, recordings, startGitHub } from '../servers/github.ts'
import { startJsonServer } from '../servers/json-server.ts'
import type { Running } from '../servers/listen.ts'

type Facts = Omit<Subject, 'connect'>
type Case = [name: string, dialect: Dialect, facts: Facts]

const shop: Facts = {
  href: '/products',
  emptyHref: '/nothing',
  titles: products().map(({ title }) => title),
  perPage: 5,
  cap: 20,
  hasTotal: true,
  query: productQuery(),
  lazy: { field: 'description', value: 'All about number 1' },
}

const issues: Facts = {
  href: ISSUES,
  emptyHref: NO_ISSUES,
  titles: recordings.flatMap(({ response }) => response.map(({ title }) => title)),
  perPage: 3,
  cap: 3,
  hasTotal: false,
  query: null,
  lazy: { field: 'number', value: 13 },
}

function djangoCases(kind: 'page' | 'offset' | 'cursor' | 'fixed', more?: Partial<Facts>): Case[] {
  const facts = { ...shop, href: `/${kind}/products/`, emptyHref: `/${kind}/nothing/`, ...more }
  const paging = kind === 'fixed' ? 'page' : kind
  return [
    [`${kind}: django()`, django(), facts],
    [`${kind}: django({ paging })`, django({ paging }), facts],
    [`${kind}: auto()`, auto(), facts],
  ]
}

/** Runs a suite on each real server, with its preset and with `auto()`. */
export function onEveryServer(suite: (getSubject: () => Subject) => void): void {
  const on = (name: string, start: () => Promise<Running>, cases: Case[]) =>
    describe(name, () => {
      const server = useServer(start)
      describe.each(cases)('%s', (_, dialect, facts) => {
        const connect = () =>
          createClient({ adapter: httpAdapter({ baseUrl: server.url, dialect }) })
        suite(() => ({ ...facts, connect }))
      })
    })

  on('json-server', startJsonServer, [
    ['jsonServer()', jsonServer(), { ...shop, cap: null }],
    ['auto()', auto(), { ...shop, cap: null }],
  ])
  on('Feathers', startFeathers, [
    ['feathers()', feathers(), shop],
    ['auto()', auto(), shop],
  ])
  on('Django REST framework', startDjango, [
    ...djangoCases('page'),
    ...djangoCases('fixed', { perPage: 10, cap: 10 }),
    ...djangoCases('offset'),
    ...djangoCases('cursor', { hasTotal: false }),
  ])
  on("GitHub's recorded traffic", startGitHub, [
    ['github()', github(), issues],
    ['linkHeader()', linkHeader({ urlField: 'url' }), issues],
    ['auto()', auto(), issues],
  ])
}

/** Runs a server for the tests of the enclosing `describe`. Its `url` is set once they start. */
export function useServer(start: () => Promise<Running>): Omit<Running, 'stop'> {
  const server: Omit<Running, 'stop'> = { url: '' }
  let running: Running | undefined
  beforeAll(async () => {
    running = await start()
    Object.assign(server, running)
  })
  afterAll(() => running?.stop())
  return server
}
