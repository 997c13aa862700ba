import type { Group, GroupRequest } from '../adapter/types.ts'
import type { Row } from '../identity/row.ts'
import { startOf } from './interval.ts'
import { idOf } from './keys.ts'
import { dateIn, numberIn, valueIn } from './values.ts'

/** Running figures. It holds one record for each group, and no row. */
export interface Tally {
  add(row: Row): void
  groups(): Group[]
}

interface Running {
  group: Group
  /** How many of its rows had a value to measure. */
  measured: number
}

type Grouping = Pick<GroupRequest, 'of' | 'by' | 'interval'>

export function createTally(grouping: Grouping): Tally {
  const byId = new Map<string, Running>()

  function runningFor(key: unknown): Running {
    const id = idOf(key)
    const running = byId.get(id) ?? { group: emptyGroup(key), measured: 0 }
    byId.set(id, running)
    return running
  }

  return {
    add(row) {
      const running = runningFor(keyOf(row, grouping))
      running.group.count += 1
      const value = grouping.of === undefined ? null : numberIn(row, grouping.of)
      if (value !== null) measure(running, value)
    },
    groups: () => Array.from(byId.values(), ({ group }) => group),
  }
}

export function emptyGroup(key: unknown): Group {
  return { key, count: 0, sum: 0, average: null, min: null, max: null }
}

function keyOf(row: Row, { by, interval }: Grouping): unknown {
  if (by === undefined) return null
  if (interval === undefined) return valueIn(row, by)
  const date = dateIn(row, by)
  return date === null ? null : startOf(interval, date)
}

function measure(running: Running, value: number): void {
  const { group } = running
  running.measured += 1
  group.sum += value
  group.average = group.sum / running.measured
  group.min = Math.min(group.min ?? value, value)
  group.max = Math.max(group.max ?? value, value)
}
