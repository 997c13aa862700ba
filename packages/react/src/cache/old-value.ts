import type { OldValue } from './changes.ts'
import { agree, fieldOf } from './values.ts'
import { type Copy, fieldKindOf, isNested } from './view.ts'

export const UNKNOWN: OldValue = { values: [], isCertain: false, isDisputed: false }

/** What the copies of a row say that a field is, by the most trusted of them. */
export function oldValueOf(copies: Copy[], identity: string, field: string): OldValue {
  const opened = openedAmong(copies, identity)
  if (opened) return { values: [fieldOf(opened.row, field)], isCertain: true, isDisputed: false }

  const witnesses = copies.filter(
    (copy) => Object.hasOwn(copy.row, field) && fieldKindOf(copy, field) !== 'own',
  )
  const first = witnesses[0]?.row[field]
  const isDisputed = witnesses.some((copy) => !agree(copy.row[field], first))
  const atHome = witnesses.filter((copy) => copy.standing === 'home')
  if (atHome.length > 0) {
    return { values: atHome.map((copy) => copy.row[field]), isCertain: true, isDisputed }
  }
  if (witnesses.length === 0 || isDisputed) return UNKNOWN
  return { values: [first], isCertain: false, isDisputed }
}

/** `old`, with more values that pass for it. */
export function orValues(old: OldValue, values: unknown[] = []): OldValue {
  return { ...old, values: [...old.values, ...values] }
}

/** Whether a copy is the answer of the very href that a write goes to. */
export function isOpenedAt(copy: Copy, identity: string): boolean {
  const { view } = copy
  return view.kind === 'resource' && view.groupId === identity && !isNested(copy)
}

export function openedAmong(copies: Copy[], identity: string): Copy | undefined {
  const atHref = copies.find((copy) => isOpenedAt(copy, identity))
  return atHref ?? copies.find((copy) => copy.standing === 'opened')
}
