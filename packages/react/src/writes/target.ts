import { ApiBeeError, type Entry, identityOf, type Resource } from '@api-bee/core'
import { topicOfRow } from '../cache/hrefs.ts'
import type { PendingWrite } from '../cache/pending.ts'
import { isPendingRow, withHref } from '../cache/rows.ts'
import type { Store } from '../cache/store.ts'
import { isPlainObject, jsonFieldsOf } from '../cache/values.ts'
import { isPlain } from '../cache/view.ts'
import type { Binding } from '../provider/context.ts'

export type Target = Pick<PendingWrite, 'href' | 'names' | 'topic'>

/** The row that a write goes to. A write to a pending row lines up behind that row's create. */
export function targetOf({ client, store }: Binding, given: string | { href: string }): Target {
  const source = store.createdHrefs.get(identityOf(given)) ?? given
  if (!isPendingRow(source)) {
    const { href } = client.resource(source)
    const identity = identityOf(href) as string
    return { href, names: store.index.aliases.namesOf(identity), topic: topicOfRow(identity) }
  }

  const href = identityOf(source) as string
  const create = store.pending.firstFor(href)
  if (!create) throw neverCreated(href)
  return { href, names: [href], topic: create.topic }
}

/** The target of a pending row whose create has failed, which a bulk write reports as refused. */
export function orphanTarget({ createdHrefs, pending }: Store, href: string): Target | undefined {
  if (!isPendingRow(href) || createdHrefs.has(href) || pending.firstFor(href)) return undefined
  return { href, names: [href], topic: '' }
}

/** The handle to write through. */
export function resourceAt(binding: Binding, href: string): Resource {
  if (isPendingRow(href)) throw neverCreated(href)
  return binding.client.resource(knownRowAt(binding, href))
}

/** What the cache knows of a row, which helps the client to tell what an answer is. */
export function knownRowAt({ store }: Binding, href: string): Entry {
  const [copy] = store.index.copiesAt(identityOf(href) as string)
  // A copy under params or in another row has values that `update` must not return as the row's.
  const known = copy && isPlain(copy) ? copy.row : { id: copy?.row.id }
  return withHref(jsonFieldsOf(known), href) as Entry
}

/** A copy of a write's fields, so that its event is known even if the app sends one object twice. */
export function bodyOf<Fields>(fields: Fields): Fields {
  return isPlainObject(fields) ? { ...fields } : fields
}

export function neverCreated(href: string): ApiBeeError {
  const text = 'That row was never created, or the server gave it no href.'
  return new ApiBeeError('not_found', text, { href })
}
