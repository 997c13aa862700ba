import { failAt } from '../errors/errors.ts'
import { hrefOf, isObject } from '../identity/identity.ts'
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
  const href = hrefOf(row)
  function open({ issues, value }: { issues?: readonly Issue[] | undefined; value?: T }) {
    if (issues) {
      const problems = issues.map(
        ({ path = [], message }) =>
          `${path.map((part) => Object(part).key ?? part).join('.')}: ${message}`,
      )
      failAt(href ?? 'A row', 'validation', `does not fit the schema. ${problems.join('; ')}`, {
        body: issues,
      })
    }
    const keeps = isObject(value) && hrefOf(value) !== href
    return (keeps ? { ...value, ['$href' in row ? '$href' : 'href']: href } : value) as Entry<T>
  }
  const outcome = schema['~standard'].validate(row)
  return outcome instanceof Promise ? outcome.then(open) : open(outcome)
}
