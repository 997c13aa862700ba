import { failAt } from '../errors/errors.ts'
import { hrefOf, identityFieldOf, isObject } from '../identity/identity.ts'
import type { Entry } from '../identity/row.ts'

/** Any [Standard Schema](https://standardschema.dev), such as one from Zod, Valibot or ArkType. */
export interface Schema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome<T> | Promise<Outcome<T>>
  }
}

type Outcome<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/**
 * Checks one row and returns the schema's output, which keeps the row's identity. It throws
 * `validation`, and returns a promise only if the schema does.
 */
export function applySchema<T>(schema: Schema<T>, row: Entry): Entry<T> | Promise<Entry<T>> {
  const outcome = schema['~standard'].validate(row)
  if (outcome instanceof Promise) return outcome.then((settled) => outputOf(settled, row))
  return outputOf(outcome, row)
}

function outputOf<T>(outcome: Outcome<T>, row: Entry): Entry<T> {
  const href = hrefOf(row)
  if (outcome.issues) {
    const text = `does not fit the schema. ${outcome.issues.map(describeIssue).join('; ')}`
    failAt(href ?? 'A row', 'validation', text, { body: outcome.issues })
  }
  const { value } = outcome
  const hasLostIdentity = isObject(value) && hrefOf(value) !== href
  return (hasLostIdentity ? { ...value, [identityFieldOf(row)]: href } : value) as Entry<T>
}

function describeIssue({ path = [], message }: Issue): string {
  const field = path.map((part) => Object(part).key ?? part).join('.')
  return `${field}: ${message}`
}
