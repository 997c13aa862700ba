import type { Adapter, Entry, Row, Transport } from '@api-bee/core'
import type { Finder } from '../read/finder.ts'
import { readList } from '../read/read-list.ts'
import { decodeRow } from '../rows/decode.ts'
import { hrefOf, pointerTo, rowHref } from '../rows/paths.ts'
import { createUploader, type Uploader } from './files.ts'
import { clearedIn, savedFields } from './save.ts'
import { BATCH_SIZE, sendSteps, toStep } from './send-batch.ts'

/** What `updateMany` and `removeMany` need of the adapter, through `/batch`. */
export function bulkMethods(
  transport: Transport,
  finder: Finder,
): Required<Pick<Adapter, 'updateBatch' | 'removeBatch'>> {
  const limit = { size: BATCH_SIZE }
  // The batches of one `updateMany` share its patch, and so its files.
  const uploaders = new WeakMap<Row, Uploader>()

  function send(method: 'PUT' | 'DELETE', hrefs: string[], fields: Row, signal?: AbortSignal) {
    const upload = uploaders.get(fields) ?? createUploader(transport)
    uploaders.set(fields, upload)
    const steps = hrefs.map((href) => toStep(method, rowHref(href), fields))
    return sendSteps({ transport, upload, limit, signal }, steps)
  }

  return {
    async updateBatch(hrefs, patch, { signal }) {
      const outcomes = await send('PUT', hrefs, patch, signal)
      const written = outcomes.filter(({ ok }) => ok).map(({ step }) => step.href)
      const current = await readBack(finder, written, signal)
      return outcomes.map((outcome) => {
        if (!outcome.ok) return outcome.error
        const { href, body } = outcome.step
        const { className, objectId } = pointerTo(href)
        const saved = savedFields(href, body, outcome.answer)
        const row = current.get(href) ?? decodeRow(className, { ...saved, objectId })
        return { ...clearedIn(saved), ...row }
      })
    },
    async removeBatch(hrefs, { signal }) {
      const outcomes = await send('DELETE', hrefs, {}, signal)
      return outcomes.map((outcome) => (outcome.ok ? undefined : outcome.error))
    },
  }
}

/** The rows as Cloud Code left them. They have been written, so one that cannot be read is no error. */
async function readBack(finder: Finder, hrefs: string[], signal?: AbortSignal) {
  const pointers = hrefs.map(pointerTo)
  const rows = new Map<string, Entry>()
  for (const className of new Set(pointers.map((pointer) => pointer.className))) {
    const ids = pointers.filter((row) => row.className === className).map((row) => row.objectId)
    const scope = { className, where: [{ objectId: { $in: ids } }], defaultOrder: 'objectId' }
    const request = { page: 1, perPage: ids.length, signal }
    const found = await readList(finder, scope, hrefOf(className), request).catch(() => undefined)
    for (const row of (found?.entries ?? []) as Entry[]) rows.set(rowHref(row), row)
  }
  return rows
}
