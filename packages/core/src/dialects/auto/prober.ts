import { isApiBeeError } from '../../errors/errors.ts'
import type { HttpRequest, HttpResponse, Transport } from '../../http/types.ts'
import { PASSING_STATUSES } from '../../paging/refusals.ts'
import { isRoundLength } from '../style/signs.ts'
import { compareRows, type Outcome, showsMore } from './compare.ts'
import { rowsLike, type Sample } from './sample.ts'

/** What a probe adds to the request for the first page. */
export type Probe = Pick<HttpRequest, 'params' | 'headers'>

/** Asks for a sample's list again with other parameters, by GET, and for each set of them once. */
export interface Prober {
  ask(probe: Probe): Promise<Outcome>
  /** The answer to a probe, unless it was refused. */
  answerTo(probe: Probe): Promise<HttpResponse | undefined>
  /** Whether any probe has brought rows beyond the first page. */
  hasSeenMore(): boolean
}

export function createProber(transport: Transport, sample: Sample, signal?: AbortSignal): Prober {
  const replies = new Map<string, Promise<Reply>>()
  const marks = sample.rows.map(sample.markOf)
  let hasSeenMore = false

  async function send({ params, headers }: Probe): Promise<Reply> {
    const request = { params, headers: { ...sample.preset?.style.headers, ...headers }, signal }
    let answer: HttpResponse
    try {
      answer = await transport.request(sample.answer.url, request)
    } catch (error) {
      return { outcome: outcomeOfFailure(error, sample) }
    }
    const rows = rowsLike(sample, answer)
    if (!rows) return { outcome: { kind: 'refused' } }
    const outcome = compareRows(marks, rows.map(sample.markOf))
    hasSeenMore ||= showsMore(outcome)
    return { outcome, answer }
  }

  function replyTo(probe: Probe): Promise<Reply> {
    const key = JSON.stringify([probe.params ?? {}, probe.headers ?? {}])
    const reply = replies.get(key) ?? send(probe)
    replies.set(key, reply)
    return reply
  }

  return {
    ask: async (probe) => (await replyTo(probe)).outcome,
    answerTo: async (probe) => (await replyTo(probe)).answer,
    hasSeenMore: () => hasSeenMore,
  }
}

interface Reply {
  outcome: Outcome
  answer?: HttpResponse
}

/** Rethrows a failure that says nothing about the parameters. */
function outcomeOfFailure(error: unknown, { clues, rows }: Sample): Outcome {
  const status = isApiBeeError(error) ? error.status : undefined
  if (status === undefined || PASSING_STATUSES.includes(status)) throw error
  if (status === 404 || status === 416) return { kind: 'empty' }
  if (status < 500 || status === 501) return { kind: 'refused' }
  // Some servers crash on a name that they do not know, but a crash must not vouch for a full page.
  const wouldVouch = clues.continuation === 'unknown' && isRoundLength(rows.length)
  if (status > 500 || wouldVouch) throw error
  return { kind: 'refused' }
}
