import type { Collection, Row } from '@api-bee/core'
import type { Placement } from '../cache/view-data.ts'

/** What one call of `mutate` asks for, with all that is needed to send it after a reload. */
export type Command = SingleCommand | BulkCommand

export type SingleCommand =
  | { type: 'create'; href: string; fields: Row; at: Placement; pendingHref: string }
  | { type: 'update'; href: string; fields: Row }
  | { type: 'remove'; href: string }
  | { type: 'action'; href: string; name: string; body: unknown }

export type BulkCommand = { rows: string[] | Collection; concurrency: Concurrency } & (
  | { type: 'updateMany'; fields: Row }
  | { type: 'removeMany' }
)

export type Concurrency = number | 'auto' | undefined

export function isBulk(command: Command): command is BulkCommand {
  return command.type === 'updateMany' || command.type === 'removeMany'
}

/** The command with its pending rows at the hrefs that they have got since. */
export function withCreatedHrefs(command: Command, created: Map<unknown, string>): Command {
  const current = (href: string) => created.get(href) ?? href
  if (!isBulk(command)) return { ...command, href: current(command.href) }
  return Array.isArray(command.rows) ? { ...command, rows: command.rows.map(current) } : command
}

export function writesTo(command: Command, href: string): boolean {
  if (!isBulk(command)) return command.href === href
  return Array.isArray(command.rows) && command.rows.includes(href)
}
