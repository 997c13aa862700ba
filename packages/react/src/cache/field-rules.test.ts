import { expect, it } from 'vitest'
import type { FieldChange } from './changes.ts'
import { type HeldField, type Outcome, outcomeOf } from './field-rules.ts'

const was = (...values: unknown[]) => ({ values, isCertain: values.length > 0, isDisputed: false })
const written: FieldChange = { source: 'written', isAsSent: false, to: 9, old: was(1) }
const answered = (to: unknown): FieldChange => ({ source: 'answered', to, old: was() })
const read: FieldChange = {
  source: 'read',
  to: 9,
  old: was(1),
  isPortable: true,
  outdatesAll: false,
}

it.each<[string, Partial<HeldField>, FieldChange, Outcome]>([
  ['a write reaches a nested copy with the old value', { standing: 'tailored' }, written, 'follow'],
  ['a copy with another value keeps it', { value: 5 }, written, 'read'],
  ['a summary does not gain a field that the row had', { value: undefined }, written, 'keep'],
  ['a row gains a new field', { value: undefined }, { ...written, old: was() }, 'follow'],
  ['an answer does not replace what may be an excerpt', { value: 'De' }, answered('Dear'), 'check'],
  ['a known excerpt costs no read', { value: 'De', kind: 'own' }, answered('Dear'), 'keep'],
  [
    'a later time is taken',
    { value: '2026-01-01T10:00Z' },
    answered('2026-01-01T11:00Z'),
    'follow',
  ],
  ['news reaches a plain list', {}, read, 'follow'],
  ['a number that may be equal by chance is read', { standing: 'tailored' }, read, 'read'],
  ["news leaves a view's own value alone", { value: 5 }, read, 'keep'],
])('%s', (_, held, change, outcome) => {
  const plain = { value: 1, standing: 'home', kind: undefined, mayGain: true } as const
  expect(outcomeOf({ ...plain, ...held }, change)).toBe(outcome)
})
