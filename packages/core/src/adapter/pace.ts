// How many requests a server takes well at once. Nothing here reads or changes anything.

/** The most requests that `concurrency: 'auto'` keeps in flight. */
export const MOST_IN_FLIGHT = 48
const FIRST_LIMIT = 4
/** Latency up to this many times the best seen is flat, and from the second it is rising. */
const FLAT = 1.5
const RISING = 2
/** After a refusal, this many answers in a row earn a try with one request more. */
const ANSWERS_TO_RETRY_MORE = 50

/** What the answers so far say about a server's room. */
export interface Pace {
  /** How many requests may be in flight. */
  limit: number
  /** The most that the server has been seen to accept, once it has refused some. */
  ceiling: number
  bestLatency: number
  /** The latencies of requests that were sent under the present limit. */
  latencies: number[]
  answersSinceRefusal: number
}

export type PaceEvent =
  | { kind: 'answer'; latency: number; limitWhenSent: number }
  /** A 429 or a 503, while so many other requests were in flight. */
  | { kind: 'refusal'; othersInFlight: number }

export function firstPace(): Pace {
  return {
    limit: FIRST_LIMIT,
    ceiling: MOST_IN_FLIGHT,
    bestLatency: Number.POSITIVE_INFINITY,
    latencies: [],
    answersSinceRefusal: 0,
  }
}

/** The limit doubles while latency stays flat, and falls when it rises or the server refuses. */
export function nextPace(pace: Pace, event: PaceEvent): Pace {
  if (event.kind === 'refusal') {
    const ceiling = Math.max(1, Math.min(pace.ceiling, event.othersInFlight))
    return {
      ...pace,
      ceiling,
      limit: Math.min(pace.limit, ceiling),
      latencies: [],
      answersSinceRefusal: 0,
    }
  }
  const noted = withAnswer(pace, event.latency, event.limitWhenSent)
  // Doubling sends half the limit at once, so that many answers take one round trip.
  if (noted.latencies.length < Math.max(2, noted.limit / 2)) return noted
  return { ...noted, limit: limitByLatency(noted), latencies: [] }
}

function withAnswer(pace: Pace, latency: number, limitWhenSent: number): Pace {
  const answers = pace.answersSinceRefusal + 1
  const mayTryMore = answers >= ANSWERS_TO_RETRY_MORE
  return {
    ...pace,
    bestLatency: Math.min(pace.bestLatency, latency),
    latencies: limitWhenSent === pace.limit ? [...pace.latencies, latency] : pace.latencies,
    ceiling: mayTryMore ? Math.min(MOST_IN_FLIGHT, pace.ceiling + 1) : pace.ceiling,
    answersSinceRefusal: mayTryMore ? 0 : answers,
  }
}

function limitByLatency({ limit, ceiling, latencies, bestLatency }: Pace): number {
  const sorted = [...latencies].sort((a, b) => a - b)
  const typical = sorted[Math.floor(sorted.length / 2)] as number
  if (typical <= bestLatency * FLAT) return Math.min(limit * 2, ceiling)
  if (typical < bestLatency * RISING) return limit
  // Requests beyond the server's workers only wait, so latency tells how many workers there are.
  const workers = (limit * bestLatency) / typical
  return Math.min(limit, Math.max(2, Math.ceil(workers * FLAT)))
}
