import { expect, test } from 'vitest'
import { nextStep, type Situation } from './next-step.ts'

const now = 1_800_000_000_000
const read: Situation = {
  method: 'GET',
  safe: true,
  rules: {},
  retry: { limit: 2, delay: 100, maxDelay: 30_000 },
  followsRedirects: true,
  renewable: [401],
  acceptsOnlyJson: true,
  retries: 0,
  redirects: 0,
  now,
  random: 1,
}
const post = { method: 'POST', safe: false }
const usedUp = (reset: number) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': `${reset}`,
})
const limited = (wait: number) => ({ kind: 'retry', wait, pause: wait })
const refused = { kind: 'refuse' }

test.each<[number, Record<string, string>, Partial<Situation>, object]>([
  [204, {}, {}, { kind: 'deliver' }],
  [301, { location: '/b' }, post, { kind: 'follow', asGet: false }],
  [303, { location: '/b' }, post, { kind: 'follow', asGet: true }],
  [304, {}, {}, refused],
  [401, {}, post, { kind: 'renew' }],
  [401, {}, { renewable: [] }, refused],
  [403, {}, {}, refused],
  [403, {}, { renewable: [403] }, { kind: 'renew' }],
  [403, usedUp(now / 1000 + 12), { renewable: [403] }, limited(12_000)],
  [403, usedUp(now + 12_000), post, limited(12_000)],
  [403, usedUp(12), {}, limited(12_000)],
  [403, usedUp(now / 1000 - 5), {}, limited(100)],
  [403, usedUp(now / 1000 + 600), {}, { kind: 'refuse', reason: 'retry after 600 s.' }],
  [
    403,
    { ...usedUp(now / 1000 + 612), date: new Date(now + 6e5).toUTCString() },
    {},
    limited(12_000),
  ],
  [403, { ...usedUp(12), 'x-ratelimit-remaining': '9' }, {}, refused],
  [403, { 'retry-after': '3' }, {}, limited(3000)],
  [404, usedUp(12), {}, refused],
  [400, {}, { rules: { rateLimit: () => 500 } }, limited(500)],
  [429, { ...usedUp(20), 'retry-after': '2' }, {}, { ...limited(2000), pushback: 429 }],
  [429, {}, { retries: 2 }, { kind: 'refuse', pause: 400 }],
  [406, {}, {}, { kind: 'acceptAnything' }],
  [406, {}, { acceptsOnlyJson: false }, refused],
  [406, {}, post, refused],
  [503, {}, { retries: 1 }, { kind: 'retry', wait: 200, pushback: 503 }],
  [503, {}, post, refused],
])('%i with %j, given %j, leads to %j', (status, headers, situation, step) => {
  const answer = { status, headers: new Headers(headers), body: undefined, url: '' }
  const attempt = { kind: 'answered', answer, wasRedirected: false } as const
  expect(nextStep(attempt, { ...read, ...situation })).toMatchObject(step)
})
