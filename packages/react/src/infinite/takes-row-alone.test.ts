import { expect, test } from 'vitest'
import { takesRowAlone } from './takes-row-alone.ts'

const compile = (source: string) => new Function(`return ${source}`)()

test.each([
  'row => row.title',
  '(row) => row.title',
  '({ id, title }) => id + title',
  'function title(row) { return row.title }',
])('%s cannot read an index', (source) => {
  expect(takesRowAlone(compile(source))).toBe(true)
})

test.each([
  '(row, index) => index',
  '(row, index = 0) => index',
  '({ id }, index = 0) => index',
  '(row, ...rest) => rest[0]',
  '(...all) => all[1]',
  'function (row) { return arguments[1] }',
  '((row, index = 0) => index).bind(null)',
])('%s may read an index', (source) => {
  expect(takesRowAlone(compile(source))).toBe(false)
})
