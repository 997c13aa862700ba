import { ApiBeeError, isApiBeeError, type Row, type Transport } from '@api-bee/core'
import { BATCH_RULES, batchLimitIn, refusalInBatch } from '../adapter/errors.ts'
import { isObject } from '../rows/decode.ts'
import { encodeRow } from '../rows/encode.ts'
import type { Uploader } from './files.ts'
import { textFieldIn } from './save.ts'

/** One write, checked and encoded. */
export interface Step {
  method: 'POST' | 'PUT' | 'DELETE'
  href: string
  /** As they were given. */
  fields: object
  body: Row
}

/** What became of a step. `step` is as it was last sent, and `answer` is Parse's. */
export type Outcome =
  { ok: true; step: Step; answer: Row } | { ok: false; step: Step; error: ApiBeeError }

/** The way to one server's `/batch`. */
export interface Channel {
  transport: Transport
  upload: Uploader
  /** The most writes in a request. It is lowered when the server names a limit. */
  limit: { size: number }
  signal: AbortSignal | undefined
}

// Parse's SDKs send no more at once, and servers may refuse over 100.
export const BATCH_SIZE = 50

export function toStep(method: Step['method'], href: string, fields: object): Step {
  return { method, href, fields, body: encodeRow(fields, method === 'POST') }
}

/**
 * Sends steps in as few requests as the server takes, and gives an outcome for each. If a whole
 * request fails, its steps and all later ones get its error. `onSend` hears of each group.
 */
export async function sendSteps(
  channel: Channel,
  steps: Step[],
  onSend?: (group: Step[]) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  while (outcomes.length < steps.length) {
    const group = nextGroup(steps, outcomes.length, channel.limit.size)
    onSend?.(group)
    try {
      for (const outcome of await sendGroup(channel, group)) {
        outcomes.push(await resendText(channel, outcome))
      }
    } catch (error) {
      const limit = batchLimitIn(error) ?? 0
      // That refusal comes before any write, so the same steps can go again in smaller groups.
      if (limit > 0 && limit < group.length) channel.limit.size = limit
      else outcomes.push(...steps.slice(outcomes.length).map(failedBy(channel, error)))
    }
  }
  return outcomes
}

/** One request. The steps' files must have been uploaded. */
export async function postBatch(
  { transport, signal }: Channel,
  steps: Step[],
  transaction: boolean,
): Promise<Outcome[]> {
  const requests = steps.map(({ method, href, body }) => {
    return { method, path: transport.url(href).pathname, body }
  })
  const sent = { method: 'POST', body: { requests, transaction }, rules: BATCH_RULES, signal }
  const { body: answers } = await transport.request('/batch', sent)
  if (!Array.isArray(answers) || answers.length !== steps.length) {
    const message = 'POST /batch did not give a result for each write.'
    throw new ApiBeeError('bad_response', message, { href: '/batch', body: answers })
  }
  return steps.map((step, index) => {
    const { success, error } = answers[index] ?? {}
    if (isObject(success)) return { ok: true, step, answer: success }
    return { ok: false, step, error: refusalInBatch(step.method, step.href, error) }
  })
}

export async function withFilesUploaded({ upload, signal }: Channel, step: Step): Promise<Step> {
  return { ...step, body: await upload(step.body, signal) }
}

// Parse runs the writes of one request side by side, so a row's second write waits for the next.
function nextGroup(steps: Step[], start: number, size: number): Step[] {
  const group = steps.slice(start, start + size)
  const hrefs = group.map(({ href }) => href)
  const clash = group.findIndex(
    ({ method, href }, index) => method !== 'POST' && hrefs.indexOf(href) < index,
  )
  return clash < 0 ? group : group.slice(0, clash)
}

/** A step whose file is refused fails alone. */
async function sendGroup(channel: Channel, group: Step[]): Promise<Outcome[]> {
  const ready: Step[] = []
  const refused = new Map<Step, Outcome>()
  for (const step of group) {
    try {
      ready.push(await withFilesUploaded(channel, step))
    } catch (error) {
      refused.set(step, failedBy(channel, error)(step))
    }
  }
  const sent = ready.length > 0 ? await postBatch(channel, ready, false) : []
  return group.map((step) => refused.get(step) ?? (sent.shift() as Outcome))
}

async function resendText(channel: Channel, outcome: Outcome): Promise<Outcome> {
  if (outcome.ok) return outcome
  const { step, error } = outcome
  const field = textFieldIn(error, step.fields)
  if (field === undefined || typeof step.body[field] === 'string') return outcome
  const again = { ...step, body: { ...step.body, [field]: (step.fields as Row)[field] } }
  try {
    const [next] = await postBatch(channel, [again], false)
    return await resendText(channel, next as Outcome)
  } catch (failure) {
    return failedBy(channel, failure)(again)
  }
}

/** Throwing would lose the outcomes of the writes that were made, so only an abort or a bug does. */
function failedBy({ signal }: Channel, error: unknown): (step: Step) => Outcome {
  if (signal?.aborted || !isApiBeeError(error)) throw error
  return (step) => ({ ok: false, step, error })
}
