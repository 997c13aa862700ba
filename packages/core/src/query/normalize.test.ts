import { expect, it } from 'vitest'
import { failureOf, shop } from '../../test/adapters.ts'

const nested = (depth: number, wrap: (inner: object) => object) =>
  Array.from({ length: depth }).reduce<object>(wrap, { price: 10 })

it.each<[string, (inner: object) => object]>([
  ['$not', (inner) => ({ $not: inner })],
  ['$or', (inner) => ({ $or: [inner] })],
  ['a value', (inner) => ({ part: inner })],
])('refuses a filter with %s nested too deep, and says how deep it may be', async (_name, wrap) => {
  const error = await failureOf(() => shop().list.where(nested(50_000, wrap) as never))
  expect(error).toMatchObject({ code: 'limit', message: expect.stringContaining('100 levels') })
})

it('takes a filter that is nested 90 deep', async () => {
  const filter = nested(90, (inner) => ({ $not: inner }))
  expect(
    await shop()
      .list.where(filter as never)
      .count(),
  ).toBe(1)
})
