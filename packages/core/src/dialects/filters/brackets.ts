import type { Where } from '../../query/types.ts'
import { bracketSafe, cannotExpress, type Fields, mergeFields } from '../query.ts'
import { conditionsOf, isGroup, spreadList, type Test, type Tree, type Value } from './tree.ts'

/** How an API that parses its query with `qs` spells a filter: `where[price][gte]=10`. */
export interface BracketSyntax {
  parameter: string
  groups: { and: string; or: string }
  /** The operator for each kind of test that the API has. */
  operators: { [Kind in Test['kind']]?: string }
  /** The operator and value of the tests for a missing and a present value. */
  nulls: Record<'null' | 'notNull', [operator: string, value: boolean]>
  /** Whether `shop.name` is `[shop][name]`, or one name. */
  nestsNames: boolean
  /** Whether a list is `[in]=a,b`, or `[in][0]=a`. */
  joinsLists: boolean
  /** Text that the API would take for something else, such as a variable. */
  reservedText?: RegExp
  /** Past these its parser reads something else, and the API answers with other rows. */
  limits: { items: number; depth: number }
}

// What a list that is joined by commas would lose.
const UNJOINABLE = /,|^\s|\s$|^$/
// These APIs put the text into SQL's LIKE as it is.
const WILDCARD = /[%_\\]/

export function bracketFilter(syntax: BracketSyntax, where: Where): Fields {
  const conditions = conditionsOf(where)
  const { parameter } = syntax
  // Two tests under one key would merge or replace each other.
  const keys = conditions.map((part) => (isGroup(part) ? part.kind : part.field.split('.')[0]))
  const areApart = new Set(keys).size === keys.length && !conditions.some(needsSpreading(syntax))
  const fields = areApart
    ? mergeFields(conditions.map((part) => spell(syntax, parameter, part)))
    : spell(syntax, parameter, { kind: 'and', parts: conditions })

  const isTooDeep = (name: string) => name.split('[').length - 1 > syntax.limits.depth
  if (Object.keys(fields).some(isTooDeep)) cannotExpress('a filter so deep')
  return fields
}

function spell(syntax: BracketSyntax, prefix: string, tree: Tree): Fields {
  if (isGroup(tree)) {
    const name = `${prefix}[${syntax.groups[tree.kind]}]`
    return eachItem(syntax, name, tree.parts, (itemName, part) => spell(syntax, itemName, part))
  }
  if ('values' in tree && needsSpreading(syntax)(tree)) {
    return spell(syntax, prefix, spreadList(tree))
  }
  return spellTest(syntax, prefix + nameOf(syntax, tree.field), tree)
}

function spellTest(syntax: BracketSyntax, fieldName: string, test: Test): Fields {
  const { kind, field } = test
  if (kind === 'null' || kind === 'notNull') {
    const [operator, value] = syntax.nulls[kind]
    return { [`${fieldName}[${operator}]`]: value }
  }
  const operator = syntax.operators[kind] ?? cannotExpress(`this test of ${field}`)
  const name = `${fieldName}[${operator}]`
  const literal = (value: Value) => checkLiteral(syntax, field, value)

  if ('value' in test) return { [name]: literal(test.value) }
  if ('text' in test) {
    if (WILDCARD.test(test.text)) cannotExpress(`%, _ or \\ in the start of ${field}`)
    return { [name]: literal(test.text) }
  }
  const values = 'values' in test ? test.values.map(literal) : []
  if (syntax.joinsLists) return { [name]: values.join() }
  return eachItem(syntax, name, values, (itemName, value) => ({ [itemName]: value }))
}

function eachItem<T>(
  { limits }: BracketSyntax,
  name: string,
  items: T[],
  spellItem: (name: string, item: T) => Fields,
): Fields {
  if (items.length > limits.items) cannotExpress(`a list of over ${limits.items}`)
  return mergeFields(items.map((item, index) => spellItem(`${name}[${index}]`, item)))
}

function needsSpreading({ joinsLists }: BracketSyntax): (tree: Tree) => boolean {
  const isUnjoinable = (value: Value) => UNJOINABLE.test(`${value}`)
  return (tree) => joinsLists && 'values' in tree && tree.values.some(isUnjoinable)
}

function nameOf({ nestsNames, groups }: BracketSyntax, field: string): string {
  const names = nestsNames ? field.split('.') : [field]
  const isSyntax = (name: string) => [groups.and, groups.or, ''].includes(name.toLowerCase())
  if (names.some(isSyntax)) cannotExpress(`the field name ${field}`)
  return names.map((name) => `[${bracketSafe(name)}]`).join('')
}

function checkLiteral({ reservedText }: BracketSyntax, field: string, value: Value): Value {
  const isReserved = typeof value === 'string' && reservedText?.test(value)
  if (isReserved) cannotExpress(`the text "${value}" for ${field}`)
  return value
}
