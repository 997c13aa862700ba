import { matchesFilter, type Row, type Where } from '@api-bee/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { conditionsOf, type Tree } from './tree.ts'

const VALUES = ['a', 'ab', 'b']
const text = fc.constantFrom(...VALUES)
const textOrNull = fc.constantFrom(...VALUES, null)
const condition = fc.oneof(
  fc.tuple(fc.constantFrom('$eq', '$ne'), textOrNull),
  fc.tuple(fc.constantFrom('$lt', '$lte', '$gt', '$gte', '$startsWith'), text),
  fc.tuple(fc.constantFrom('$in', '$nin'), fc.array(textOrNull, { maxLength: 3 })),
  fc.tuple(fc.constant('$exists'), fc.boolean()),
)
const { where } = fc.letrec<{ where: object }>((tie) => ({
  where: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(fc.constantFrom('x', 'y'), condition).map(([field, pair]) => ({
      [field]: Object.fromEntries([pair]),
    })),
    fc.record({ $not: tie('where') }),
    fc.record({ $and: fc.array(tie('where'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ $or: fc.array(tie('where'), { minLength: 1, maxLength: 3 }) }),
  ),
}))

/** As a database has it: a missing value passes no comparison. */
function holds(tree: Tree, row: Row): boolean {
  if ('parts' in tree)
    return tree.parts[tree.kind === 'and' ? 'every' : 'some']((part) => holds(part, row))
  const cell = row[tree.field] as string | null
  if (cell === null) return tree.kind === 'null'
  if ('values' in tree) return tree.values.includes(cell) === (tree.kind === 'in')
  if ('text' in tree) return cell.startsWith(tree.text) === (tree.kind === 'startsWith')
  if (!('value' in tree)) return tree.kind === 'notNull'
  const { value } = tree
  const [lt, eq, gt] = [cell < value, cell === value, cell > value]
  return { eq, ne: !eq, lt, lte: !gt, gt, gte: !lt }[tree.kind]
}

test("under SQL's rules, a tree keeps the rows that its filter does", () => {
  const property = fc.property(
    where,
    fc.record({ x: textOrNull, y: textOrNull }),
    (filter, row) => {
      const kept = conditionsOf(filter as Where).every((part) => holds(part, row))
      expect(kept).toBe(matchesFilter(row, filter as Where))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test.each<[Where]>([[{}], [{ $and: [] }], [{ $or: [{}, { x: { $eq: 1 } }] }]])(
  '%j needs no test',
  (filter) => expect(conditionsOf(filter)).toEqual([]),
)

test.each<[Where]>([[{ $or: [] }], [{ $not: {}, x: { $eq: 1 } }]])('%j is refused', (filter) => {
  expect(() => conditionsOf(filter)).toThrow(/an empty \$or or \$not/)
})
