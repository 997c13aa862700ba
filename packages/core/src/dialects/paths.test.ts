import { expect, test } from 'vitest'
import { parentOf } from './paths.ts'

test.each([
  ['/people/1', '/people'],
  ['/People(1)', '/People'],
  ["/People('a')/Trips(2)", "/People('a')/Trips"],
  ['/Lines(order=1,line=2)', '/Lines'],
  ['/wiki/Bee_(1999)', '/wiki'],
  ['/wiki/f(x)', '/wiki'],
])('%s lies in %s', (path, parent) => {
  expect(parentOf(path)).toBe(parent)
})
