import { failAt } from '../errors/errors.ts'
import type { Entry, Row } from '../identity/row.ts'
import { isRow } from '../query/json.ts'
import { presentRow } from './present.ts'
import type { Tree } from './tree.ts'

/** Actions by name. Each gets the row and the body, and returns the fields that change, if any. */
export type MemoryActions = Record<string, (row: Entry, body: Row) => Row | undefined>

/** The patch that an action makes of a row. */
export function patchByAction(
  tree: Tree,
  actions: MemoryActions,
  href: string,
  name: string,
  body: unknown,
): Row {
  const place = tree.find(href)
  if (!place || !isRow(place.value)) failAt(href, 'not_found', 'is not a row in the data.')
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined
  if (typeof action !== 'function') {
    failAt(href, 'unsupported', `has no action ${name}. Add it to the actions option.`)
  }
  return action(presentRow(tree, place) as Entry, (body ?? {}) as Row) ?? {}
}
