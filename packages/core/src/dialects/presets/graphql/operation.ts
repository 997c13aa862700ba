import { ApiBeeError, rejectArgument } from '../../../errors/errors.ts'
import type { Fields } from '../../query.ts'

const STRING_OR_COMMENT = /"""[\s\S]*?"""|"(?:[^"\\]|\\.)*"|#.*/g
const DECLARATION = /\$(\w+)\s*:\s*[[\s]*(\w+)[\s\]!]*(=?)/g
const NUMBER = /^-?\d+(\.\d+)?$/

/** A query or mutation, and what its text says about its variables. */
export interface Operation {
  /** The option that gave it. */
  name: string
  text: string
  variables: Map<string, { type: string; hasDefault: boolean }>
}

/** The variables that a query hands to its connection. */
export interface PagingVariables {
  after: string
  first: string | undefined
}

export function readOperation(name: string, text: unknown): Operation {
  if (typeof text !== 'string' || !text.includes('{')) {
    rejectArgument(name, 'the text of a GraphQL operation', text)
  }
  const declarations = [...codeOf(text).matchAll(DECLARATION)]
  const variables = declarations.map(
    ([, variable = '', type = '', equals]) => [variable, { type, hasDefault: !!equals }] as const,
  )
  return { name, text, variables: new Map(variables) }
}

/** A nested connection may have a `first` too, so it is the one beside `after` that counts. */
export function pagingVariablesOf({ text }: Operation): PagingVariables {
  const argumentLists = codeOf(text).match(/\([^()]*\)/g) ?? []
  const paged = argumentLists.find((list) => variableGivenAs('after', list)) ?? ''
  const after = variableGivenAs('after', paged)
  if (after) return { after, first: variableGivenAs('first', paged) }
  const example = 'products(first: $first, after: $after)'
  throw new ApiBeeError('config', `graphql()'s query must page its connection, as in ${example}.`)
}

/** Values as the operation's variables. A server would ignore one that is not declared. */
export function toVariables(operation: Operation, values: Fields): Fields {
  const given = Object.entries(values).filter(([, value]) => value !== undefined)
  const variables = given.map(([name, value]) => {
    const declared = operation.variables.get(name)
    if (declared) return [name, asType(declared.type, value)]
    const text = `graphql()'s ${operation.name} declares no $${name}, so it would be left out.`
    throw new ApiBeeError('unsupported', text)
  })
  return Object.fromEntries(variables)
}

/** An id or a parameter from a URL is text, which GraphQL does not take for a number. */
function asType(type: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => asType(type, item))
  if (type === 'String' && typeof value === 'number') return `${value}`
  if (typeof value !== 'string') return value
  if ((type === 'Int' || type === 'Float') && NUMBER.test(value)) return Number(value)
  if (type === 'Boolean' && (value === 'true' || value === 'false')) return value === 'true'
  return value
}

function variableGivenAs(argument: string, list: string): string | undefined {
  return new RegExp(`(?<![$\\w])${argument}\\s*:\\s*\\$(\\w+)`).exec(list)?.[1]
}

function codeOf(text: string): string {
  return text.replace(STRING_OR_COMMENT, ' ')
}
