import { ApiBeeError } from '@api-bee/core'

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most))
}

/** An index often comes from a URL or from storage, so what is no index means the top. */
export function toIndex(value: unknown): number {
  const index = Math.floor(Number(value))
  return Number.isNaN(index) ? 0 : clamp(index, 0, Number.MAX_SAFE_INTEGER)
}

export function checkAtLeast(name: string, value: number, least: number): void {
  if (Number.isFinite(value) && value >= least) return
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value)
  throw new ApiBeeError('invalid_argument', `${name} must be a number from ${least}, not ${given}.`)
}
