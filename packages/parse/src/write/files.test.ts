import { expect, test } from 'vitest'
import { storableName } from './files.ts'

test.each([
  ['photo 1.png', 'photo 1.png'],
  ['Zoë (1).png', 'Zoe _1_.png'],
  ['../../a.txt', '_.__._a.txt'],
  ['写真.jpg', '_.jpg'],
  ['.env', '_.env'],
  ['', '_'],
  [`${'a'.repeat(200)}.pdf`, `${'a'.repeat(123)}.pdf`],
])('a file named "%s" is stored as %s', (name, stored) => {
  expect(storableName(name)).toBe(stored)
})
