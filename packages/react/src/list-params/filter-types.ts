import type { FilterType } from './types.ts'

export type FilterValue = string | number | boolean

interface TypeRules {
  operators: string[]
  /** The value that `text` stands for, or nothing if it is damaged. */
  parse(text: string): FilterValue | undefined
}

const EQUALITY = ['$eq', '$ne', '$in', '$nin', '$exists']
const RANGE = [...EQUALITY, '$gt', '$gte', '$lt', '$lte']
const TEXT = [...RANGE, '$startsWith', '$contains', '$containsPrefix']

const DECIMAL = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/

const RULES_BY_TYPE = {
  string: { operators: TEXT, parse: (text: string) => text },
  number: { operators: RANGE, parse: parseNumber },
  boolean: { operators: EQUALITY, parse: parseBoolean },
  date: { operators: RANGE, parse: parseDate },
}

export function isFilterType(type: unknown): type is FilterType {
  return Array.isArray(type) || Object.hasOwn(RULES_BY_TYPE, type as string)
}

export function operatorsOf(type: FilterType): string[] {
  return rulesOf(type).operators
}

export function takesList(operator: string): boolean {
  return operator === '$in' || operator === '$nin'
}

/** One operand of a test, or nothing if the text is empty or damaged. */
export function parseOperand(
  text: string,
  type: FilterType,
  operator: string,
): FilterValue | undefined {
  if (text === '') return undefined
  return operator === '$exists' ? parseBoolean(text) : rulesOf(type).parse(text)
}

function rulesOf(type: FilterType): TypeRules {
  if (typeof type === 'string') return RULES_BY_TYPE[type]
  return { operators: EQUALITY, parse: (text) => type.find((value) => String(value) === text) }
}

function parseNumber(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined
  // A larger number would be rounded, and so could name another row.
  return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : undefined
}

function parseBoolean(text: string): boolean | undefined {
  if (text === 'true') return true
  return text === 'false' ? false : undefined
}

function parseDate(text: string): string | undefined {
  if (!ISO_DATE.test(text) || Number.isNaN(Date.parse(text))) return undefined
  // `Date` takes February 30 for a day in March.
  const day = text.slice(0, 'yyyy-mm-dd'.length)
  return new Date(day).toJSON()?.startsWith(day) ? text : undefined
}
