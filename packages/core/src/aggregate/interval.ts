import type { Interval } from '../adapter/types.ts'
import { rejectArgument } from '../errors/errors.ts'

const DAY = 86_400_000
const KEPT_CHARACTERS = { hour: 13, day: 10, week: 10, month: 7, year: 4 }
const YEAR_START = '0000-01-01T00:00:00.000Z'

/** The start of the interval that a date falls in, in UTC, as ISO text. */
export function startOf(interval: Interval, date: Date): string {
  const daysSinceMonday = interval === 'week' ? (date.getUTCDay() + 6) % 7 : 0
  const within = new Date(date.getTime() - daysSinceMonday * DAY).toISOString()
  const kept = KEPT_CHARACTERS[interval]
  return within.slice(0, kept) + YEAR_START.slice(kept)
}

export function checkInterval(interval: Interval): void {
  if (Object.hasOwn(KEPT_CHARACTERS, interval)) return
  rejectArgument('interval', `one of ${Object.keys(KEPT_CHARACTERS).join(', ')}`, interval)
}
