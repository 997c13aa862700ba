/** What a suite's default export returns, given the server's origin. */
export interface Result {
  tables: Table[]
  /** Printed, but left out of the performance page. */
  details?: Table[]
  targets: Target[]
  /** What the suite ran on, if not Node. */
  runtime?: string
}

/** Rows of cells. The first is the header. */
export type Table = string[][]

export interface Target {
  target: string
  measured: string
  met: boolean
}

export function time(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`
  if (milliseconds >= 0.1) return `${Number(milliseconds.toPrecision(3))} ms`
  return `${Number((milliseconds * 1000).toPrecision(3))} µs`
}

export function ratio(value: number): string {
  return `${value.toFixed(value < 20 ? 2 : 0)}×`
}

export function megabytes(bytes: number): string {
  return `${(Math.round(bytes / 1e5) / 10 || 0).toFixed(1)} MB`
}

export function count(value: number): string {
  return value.toLocaleString('en-US')
}
