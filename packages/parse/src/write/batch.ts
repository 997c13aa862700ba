import { ApiBeeError, type Client, isApiBeeError, type RequestOptions } from '@api-bee/core'
import { adapterOf, type ParseAdapter } from '../adapter/parse-adapter.ts'
import { classOf, hrefOf, pathOf, type RowRef, rowHref } from '../rows/paths.ts'
import { createUploader } from './files.ts'
import { type Amounts, toIncrements } from './increment.ts'
import {
  BATCH_SIZE,
  type Channel,
  type Outcome,
  postBatch,
  type Step,
  sendSteps,
  toStep,
  withFilesUploaded,
} from './send-batch.ts'

/** One write of a batch or transaction. */
export type Write =
  | { create: string; attributes: object }
  | { update: RowRef; patch?: object; increment?: Amounts }
  | { remove: RowRef }

/** How one write went. `href` is the row's, or the class's if a create failed. */
export type WriteResult =
  { ok: true; href: string } | { ok: false; href: string; error: ApiBeeError }

/** The keys that a `Write` may have, sorted. */
const WRITE_SHAPES = [
  'attributes,create',
  'update',
  'patch,update',
  'increment,update',
  'increment,patch,update',
  'remove',
]

/**
 * Sends many writes in few requests, and gives a result for each. One that fails stops no other.
 *
 * @example await batch(api, [{ create: '/classes/Song', attributes }, { remove: song }])
 */
export async function batch(
  api: Client,
  writes: readonly Write[],
  { signal }: RequestOptions = {},
): Promise<WriteResult[]> {
  const adapter = adapterOf(api)
  const steps = toSteps(adapter, writes)
  const sent: Step[] = []
  try {
    const outcomes = await sendSteps(channelOf(adapter, signal), steps, (group) =>
      sent.push(...group),
    )
    return outcomes.map(toResult)
  } finally {
    announce(api, sent)
  }
}

/** Makes all of the writes or none, and returns their rows' hrefs. */
export async function transaction(
  api: Client,
  writes: readonly Write[],
  { signal }: RequestOptions = {},
): Promise<string[]> {
  const adapter = adapterOf(api)
  const steps = toSteps(adapter, writes)
  if (steps.length === 0) return []
  const rows = steps.filter(({ method }) => method !== 'POST').map(({ href }) => href)
  if (new Set(rows).size < rows.length) {
    const message = "Parse runs a transaction's writes in no fixed order, so write each row once."
    throw new ApiBeeError('invalid_argument', message)
  }
  const channel = channelOf(adapter, signal)
  const ready = await Promise.all(steps.map((step) => withFilesUploaded(channel, step)))
  try {
    const outcomes = await postBatch(channel, ready, true)
    return outcomes.map(toResult).map((result) => {
      if (result.ok) return result.href
      throw result.error
    })
  } catch (error) {
    if (isApiBeeError(error) && error.status === 500) {
      error.message += ' Parse answers so when it rolls back, without saying which write failed.'
    }
    throw error
  } finally {
    announce(api, steps)
  }
}

// Every write is checked before any is sent.
function toSteps(adapter: ParseAdapter, writes: readonly Write[]): Step[] {
  if (!Array.isArray(writes)) throw new ApiBeeError('invalid_argument', 'Writes must be an array.')
  return writes.map((write: Write, index) => stepOf(adapter, write, index))
}

function stepOf(adapter: ParseAdapter, write: Write, index: number): Step {
  const keys = Object.keys(write ?? {}).sort()
  if (!WRITE_SHAPES.includes(keys.join())) {
    const expected = '{ create, attributes }, { update, patch?, increment? } or { remove }'
    throw new ApiBeeError('invalid_argument', `Write ${index} must be ${expected}.`)
  }
  const hrefOfRow = (row: RowRef) => rowHref(typeof row === 'string' ? adapter.resolve(row) : row)
  if ('remove' in write) return toStep('DELETE', hrefOfRow(write.remove), {})
  if ('create' in write) {
    return toStep('POST', hrefOf(classOf(adapter.resolve(`${write.create}`))), write.attributes)
  }
  const increments = toIncrements(write.increment ?? {})
  const both = Object.keys(increments).find((field) => Object(write.patch)[field] !== undefined)
  if (both) {
    throw new ApiBeeError('invalid_argument', `Write ${index} both sets and increments ${both}.`)
  }
  return toStep('PUT', hrefOfRow(write.update), { ...write.patch, ...increments })
}

function channelOf(transport: ParseAdapter, signal: AbortSignal | undefined): Channel {
  return { transport, upload: createUploader(transport), limit: { size: BATCH_SIZE }, signal }
}

function toResult(outcome: Outcome): WriteResult {
  const { method, href } = outcome.step
  if (!outcome.ok) return { ok: false, href, error: outcome.error }
  if (method !== 'POST') return { ok: true, href }
  return { ok: true, href: hrefOf(classOf(href), `${outcome.answer.objectId}`) }
}

// After a failure too: a request that got no answer may still have been carried out.
function announce(api: Client, steps: Step[]): void {
  const changed = steps.flatMap(({ href }) => [href, hrefOf(pathOf(href).className)])
  for (const href of new Set(changed)) api.invalidate(href)
}
