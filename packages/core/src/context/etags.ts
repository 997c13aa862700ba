import { identityOf } from '../identity/identity.ts'
import type { Row } from '../identity/row.ts'
import type { Context } from './context.ts'

type Etags = Context['etags']

/** Notes a row's ETag after a write. With none, the old one is forgotten, since it is stale. */
export function keepEtag(etags: Etags, row: Row, etag: string | null | undefined): void {
  const identity = identityOf(row)
  etags.set(identity, { etag, replaced: etags.get(identity)?.etag })
}

/** Notes the ETags that listed or pushed rows carry, for an adapter that can find them. */
export function keepCarriedEtags({ adapter, etags }: Context, rows: readonly (Row | null)[]): void {
  if (!adapter.etagOf) return
  for (const row of rows) {
    const identity = identityOf(row)
    if (!row || !identity) continue
    const etag = adapter.etagOf(row)
    const { replaced } = etags.get(identity) ?? {}
    // A list that was read before a write still has the ETag that the write replaced.
    if (etag && etag !== replaced) etags.set(identity, { etag, replaced })
  }
}
