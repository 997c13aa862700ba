import type { Row } from '../identity/row.ts'
import { copyIn, hrefIn, isRow, readPath } from './json.ts'
import { matchesFilter } from './match.ts'
import type { Where } from './types.ts'

/** What a row shows about a filter. `field` is the one that decided it, if one did. */
export type Verdict = { kind: 'matches' } | { kind: 'contradicts' | 'unknown'; field: string }

const MATCHES: Verdict = { kind: 'matches' }

/**
 * Checks a row that a server returned for a filter. Unlike `matchesFilter`, it does not take a
 * missing field for `null`: a list may just leave it out.
 */
export function verdictOn(row: Row, where: Where): Verdict {
  return allOf(Object.entries(where).map(([key, test]) => verdictOnKey(row, key, test)))
}

function verdictOnKey(row: Row, key: string, test: Where[string]): Verdict {
  const verdictsOnEach = () => (test as Where[]).map((inner) => verdictOn(row, inner))
  if (key === '$and') return allOf(verdictsOnEach())
  if (key === '$or') return anyOf(verdictsOnEach())
  if (key === '$not') return opposite(verdictOn(row, test as Where))
  const stored = readPath(row, key)
  if (isLinkToOwnList(row, stored)) return { kind: 'unknown', field: key }
  return allOf(
    Object.entries(test ?? {}).map(([operator, operand]) => {
      const value = comparable(copyIn(stored), operand, operator)
      if (value === undefined) return { kind: 'unknown', field: key }
      const holds = matchesFilter({ value }, { value: { [operator]: operand } })
      return holds ? MATCHES : { kind: 'contradicts', field: key }
    }),
  )
}

/** A bare link below the row's own href stands for related rows, which the row does not show. */
function isLinkToOwnList(row: Row, value: unknown): boolean {
  if (!isRow(value) || Object.keys(value).length !== 1) return false
  return typeof value.href === 'string' && value.href.startsWith(`${row.href}/`)
}

/** A value in the operand's terms, or `undefined` if the two cannot be compared. */
function comparable(value: unknown, operand: unknown, operator: string): unknown {
  if (Array.isArray(value)) {
    const items = value.map((item) => comparable(item, operand, operator))
    return items.includes(undefined) ? undefined : items
  }
  const operands = [operand].flat().filter((each) => each !== null)
  if (value == null || operator === '$exists' || operands.length === 0) return value
  const wantsObject = operands.some(isRow)
  if (!isRow(value)) return wantsObject && typeof value !== 'string' ? undefined : value
  if (wantsObject || operands.includes(hrefIn(value))) return value
  const wantsHref = operands.some((each) => /^(\/|https?:)/.test(String(each)))
  // A reference is asked for by its id, and WordPress wraps text in `{ raw, rendered }`.
  return wantsHref ? hrefIn(value) : (value.id ?? value.raw ?? value.rendered)
}

function allOf(verdicts: Verdict[]): Verdict {
  return firstOf(verdicts, 'contradicts') ?? firstOf(verdicts, 'unknown') ?? MATCHES
}

function anyOf(verdicts: Verdict[]): Verdict {
  const best = firstOf(verdicts, 'matches') ?? firstOf(verdicts, 'unknown')
  return best ?? { kind: 'contradicts', field: '$or' }
}

function opposite(verdict: Verdict): Verdict {
  if (verdict.kind === 'unknown') return verdict
  return verdict.kind === 'matches' ? { kind: 'contradicts', field: '$not' } : MATCHES
}

function firstOf(verdicts: Verdict[], kind: Verdict['kind']): Verdict | undefined {
  return verdicts.find((verdict) => verdict.kind === kind)
}
