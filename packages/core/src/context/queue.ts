/** The tasks that wait for one another under one key, such as the writes to one row. */
export interface Line {
  key: unknown
  /** Settles once the last task in line has. */
  last: Promise<unknown> | undefined
  /** Where the row is, if a write in this line moved it. */
  movedTo: string | undefined
}

/** The lines that have a task running. */
export type Queues = Map<unknown, Line>

/** Runs `task` once every earlier task under `key` has settled. */
export function inOrder<T>(
  queues: Queues,
  key: unknown,
  task: (line: Line) => Promise<T>,
): Promise<T> {
  const line = queues.get(key) ?? { key, last: undefined, movedTo: undefined }
  queues.set(key, line)
  const result = line.last ? line.last.then(() => task(line)) : task(line)
  const leave = () => {
    if (line.last === settled) close(queues, line)
  }
  const settled: Promise<unknown> = result.then(leave, leave)
  line.last = settled
  return result
}

/** Sends a line after its row. The old key is free again, since another row may take it. */
export function moveLine(queues: Queues, line: Line, key: unknown, href: string): void {
  close(queues, line)
  line.key = key
  line.movedTo = href
  if (!queues.has(key)) queues.set(key, line)
}

function close(queues: Queues, line: Line): void {
  if (queues.get(line.key) === line) queues.delete(line.key)
}
