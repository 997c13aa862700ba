import { ApiBeeError, type MemoryAdapter } from '@api-bee/core'
import { isList } from './reads.ts'
import type { MockSettings } from './types.ts'

type Rule = [expected: string, test: (value: never) => boolean]

/** Throws `config` for a setting that is unknown or makes no sense, so that no test runs without it. */
export function checkSettings(settings: MockSettings, store: MemoryAdapter): MockSettings {
  const size: Rule = ['a whole number from 1', (value) => isWhole(value) && value > 0]
  const rules: Record<keyof MockSettings, Rule> = {
    latency: ['milliseconds, [least, most] or a function', isLatency],
    summary: ['a list of fields, such lists by path, or a function', isSummary],
    style: ["'wire', 'link' or 'cursor'", (value) => ['wire', 'link', 'cursor'].includes(value)],
    total: ['true or false', (value) => typeof value === 'boolean'],
    perPage: size,
    maxPerPage: size,
    ignoreParams: ['a list of names', isNames],
    failures: [
      "{ rate: 0 to 1, kinds?: statuses or 'drop', only?, retryAfter? } or a function",
      isFailures,
    ],
    churn: [
      "{ insert?, remove?, at?: 'start', 'end' or 'random', row?, href?: a collection }",
      (value) => isChurn(value, store),
    ],
    validate: ['a function', isFunction],
    actions: ['functions by name', isActions],
    meta: ['a function', isFunction],
    seed: ['a whole number', Number.isSafeInteger],
  }
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ')
      throw new ApiBeeError('config', `The mock has no setting ${name}. It has ${known}.`)
    }
    const [expected, test] = rules[name as keyof MockSettings]
    if (value !== undefined && (value === null || !test(value as never))) {
      throw new ApiBeeError('config', `The mock's ${name} must be ${expected}.`)
    }
  }
  return settings
}

export function checkFailNext(kind: unknown, count: unknown): void {
  if (!isKind(kind) || !isWhole(count)) {
    throw new ApiBeeError(
      'invalid_argument',
      "failNext takes a status from 400 to 599 or 'drop', then a number of requests.",
    )
  }
}

function isLatency(value: MockSettings['latency']): boolean {
  const isTime = (time: unknown) => typeof time === 'number' && time >= 0
  if (Array.isArray(value)) return value.length === 2 && value.every(isTime)
  return isTime(value) || isFunction(value)
}

function isSummary(value: object): boolean {
  if (Array.isArray(value)) return isNames(value)
  return isFunction(value) || (typeof value === 'object' && Object.values(value).every(isNames))
}

function isFailures(value: NonNullable<MockSettings['failures']>): boolean {
  if (typeof value === 'function') return true
  const { rate, only = 'reads', kinds = ['drop'], retryAfter = 0, ...rest } = value
  const kindsFit = Array.isArray(kinds) && kinds.length > 0 && kinds.every(isKind)
  const onlyFits = only === 'reads' || only === 'writes'
  return rate >= 0 && rate <= 1 && onlyFits && kindsFit && isWhole(retryAfter) && isEmpty(rest)
}

function isChurn(value: NonNullable<MockSettings['churn']>, store: MemoryAdapter): boolean {
  const { href, insert = 0, remove = 0, at = 'start', row, ...rest } = value
  return (
    typeof value === 'object' &&
    isEmpty(rest) &&
    isWhole(insert) &&
    isWhole(remove) &&
    ['start', 'end', 'random'].includes(at) &&
    (row === undefined || isFunction(row)) &&
    (href === undefined || isList(store.get(String(href), { perPage: 1 })))
  )
}

function isActions(value: object): boolean {
  return typeof value === 'object' && Object.values(value).every(isFunction)
}

function isKind(kind: unknown): boolean {
  return kind === 'drop' || (isWhole(kind) && kind >= 400 && kind <= 599)
}

function isWhole(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === 'string')
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function'
}

function isEmpty(value: object): boolean {
  return Object.keys(value).length === 0
}
