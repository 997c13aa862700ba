import { checkConcurrency, createLimiter, isOverload } from '../adapter/limiter.ts'
import { MOST_IN_FLIGHT } from '../adapter/pace.ts'
import { type Supervisor, supervised } from '../adapter/supervisor.ts'
import type { Context } from '../context/context.ts'
import { checkSession } from '../context/send.ts'
import { sourceOf } from '../context/source.ts'
import { checkFields, checkWritable, type WriteOptions, write } from '../context/write.ts'
import { throwIfAborted, unlessAborted } from '../errors/abort.ts'
import {
  type ApiBeeError,
  checkWhole,
  errorAt,
  failAt,
  isApiBeeError,
  rejectArgument,
} from '../errors/errors.ts'
import type { Client } from '../handles/client.ts'
import type { Row } from '../identity/row.ts'
import { batching, type SendBatch } from './batches.ts'
import { startReport } from './report.ts'
import { checkedRowsOf, isCollection, type Target, targetsOf } from './targets.ts'
import type { BulkOptions, BulkResult, BulkRows } from './types.ts'

const CONCURRENCY = 6
const BATCH_SIZE = 20

/** One write, to be made to many rows. */
interface Job {
  context: Context
  /** The session in which it was asked for. */
  session: Context['session']
  type: 'update' | 'remove'
  fields: Row
  sendBatch: SendBatch | undefined
  options: BulkOptions
}

/**
 * Gives many rows one patch. A row that is refused is reported, and stops no other.
 *
 * @example const { done, failed } = await updateMany(api, selected, { status: 'archived' })
 */
export async function updateMany<T extends object = Row>(
  api: Client,
  rows: BulkRows<T>,
  patch: NoInfer<Partial<T>>,
  options: BulkOptions = {},
): Promise<BulkResult> {
  const context = contextOf(api)
  const { adapter, session } = context
  checkFields(patch)
  const fields = { ...patch } as Row
  const sendBatch: SendBatch | undefined =
    adapter.updateBatch && ((hrefs, request) => adapter.updateBatch?.(hrefs, fields, request))
  return run({ context, session, type: 'update', fields, sendBatch, options }, rows)
}

/**
 * Removes many rows. A row that is refused is reported, and stops no other.
 *
 * @example await removeMany(api, api.collection('/orders').where({ status: 'draft' }))
 */
export async function removeMany<T extends object = Row>(
  api: Client,
  rows: BulkRows<T>,
  options: BulkOptions = {},
): Promise<BulkResult> {
  const context = contextOf(api)
  const { adapter, session } = context
  const sendBatch = adapter.removeBatch?.bind(adapter)
  return run({ context, session, type: 'remove', fields: {}, sendBatch, options }, rows)
}

async function run(job: Job, rows: unknown): Promise<BulkResult> {
  const { context, options } = job
  const { signal } = options
  checkConcurrency(options.concurrency)
  checkWritable(context, job.type, isCollection(rows) ? rows.href : 'The client')
  throwIfAborted(signal)
  const listed = isCollection(rows) ? await checkedRowsOf(context, rows, signal) : rows
  const targets = targetsOf(context, listed)
  const report = startReport(
    targets.map(({ href }) => href),
    options,
  )
  const { groupSize, concurrency } = paceOf(job, targets)
  const groups = inGroups(targets, groupSize)
  const untried = groups.values()

  const limiter = options.concurrency === 'auto' ? createLimiter() : undefined

  async function writeGroup(group: Target[], pacer: Supervisor): Promise<void> {
    if (signal?.aborted) return
    const deliver = job.sendBatch && batching(job.sendBatch)
    const writeAndReport = async (target: Target) => {
      const error = await tryWrite(job, target, deliver, pacer)
      // A write is not retried after a 503, so the transport has not told of it.
      if (isOverload(error)) pacer.onPushback?.({ status: error?.status as number, wait: 0 })
      report.add(target.href, error)
    }
    await Promise.all(group.map(writeAndReport))
  }

  async function work(): Promise<void> {
    for (const group of untried) {
      if (signal?.aborted) return
      await (limiter ? limiter.run((pacer) => writeGroup(group, pacer)) : writeGroup(group, {}))
    }
  }

  const workers = Array.from({ length: Math.min(concurrency, groups.length) }, work)
  await unlessAborted(signal, Promise.all(workers))
  return report.result()
}

/** Writes one row, and gives the error if that failed. */
async function tryWrite(
  { context, session, type, fields, options }: Job,
  { href, known }: Target,
  deliver: WriteOptions['deliver'],
  pacer: Supervisor,
): Promise<ApiBeeError | undefined> {
  // The caller's signal is not passed on: a write that is cut off in flight may have been made.
  function beforeWrite(): void {
    checkSession(context, session, href)
    if (options.signal?.aborted) failAt(href, 'conflict', 'was not written: the caller aborted.')
  }
  const supervisor = { ...pacer, beforeWrite, boundsWrites: options.concurrency !== undefined }
  try {
    await supervised(undefined, supervisor, (signal) =>
      write(context, type, href, fields, { signal, known, deliver }),
    )
    return undefined
  } catch (cause) {
    return isApiBeeError(cause) ? cause : errorAt(href, 'network', `failed: ${cause}`, { cause })
  }
}

/** How many rows go in one request, and how many requests at once. An API's own limit wins. */
function paceOf({ context, sendBatch, options }: Job, [first]: Target[]) {
  const capabilities = first && context.adapter.capabilities?.(first.href)
  const { batchSize = BATCH_SIZE, concurrency = Infinity } = capabilities ?? {}
  checkWhole('batchSize', batchSize)
  const wanted = options.concurrency === 'auto' ? MOST_IN_FLIGHT : options.concurrency
  return {
    groupSize: sendBatch ? batchSize : 1,
    concurrency: Math.min(wanted ?? CONCURRENCY, Math.max(concurrency, 1)),
  }
}

function inGroups<T>(items: T[], size: number): T[][] {
  const count = Math.ceil(items.length / size)
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size))
}

// Through a handle, so that a client that was copied or wrapped works too.
function contextOf(api: Client): Context {
  if (typeof api?.collection !== 'function')
    rejectArgument('The client', 'one from createClient', api)
  return sourceOf(api.collection('/')).context
}
