// The stored form of a write, version 1. It is the field `apiBee` of a paused mutation's state.
import { ApiBeeError, type Client, type CollectionRequest, type Row } from '@api-bee/core'
import type { Mutation } from '@tanstack/react-query'
import type { Store } from '../cache/store.ts'
import { isContainer, isFile } from '../cache/values.ts'
import type { BulkCommand, Command } from './command.ts'

const VERSION = 1

/** What a write of any later version has too. */
interface About {
  id: string
  /** The name of its client. */
  client: string
  madeAt: number
  optimistic: boolean
}

export interface SavedWrite extends About {
  version: number
  /** How many files it holds. JSON makes `{}` of each, which must not be sent in its place. */
  files: number
  write: SavedCommand
}

type SavedCommand =
  | { type: 'create'; href: string; fields: Row; at: 'start' | 'end'; pendingHref: string }
  | { type: 'update'; href: string; fields: Row }
  | { type: 'remove'; href: string }
  | { type: 'action'; href: string; name: string; body?: unknown }
  | ({ type: 'updateMany'; fields: Row } & SavedRows)
  | ({ type: 'removeMany' } & SavedRows)

interface SavedRows {
  rows: string[] | CollectionRequest
  concurrency?: number | 'auto' | undefined
}

/** An id that no other write has, in any tab. */
export function newId(store: Store): string {
  return `${Math.floor(store.now())}-${Math.random().toString(36).slice(2)}`
}

export function savedWriteOf({ state }: Mutation): SavedWrite | undefined {
  return (state as { apiBee?: SavedWrite }).apiBee
}

/** React Query carries a state's other fields along, and replaces a mutation's options at will. */
export function setSavedWrite(mutation: Mutation, apiBee: SavedWrite): void {
  mutation.state = { ...mutation.state, ...{ apiBee } }
}

export function toSavedWrite(about: About, command: Command): SavedWrite {
  const { id, client, madeAt, optimistic } = about
  const write = toSavedCommand(command)
  return { version: VERSION, id, client, madeAt, optimistic, files: countFiles(write), write }
}

export function commandOfSaved(client: Client, { version, files, write }: SavedWrite): Command {
  if (version !== VERSION) {
    const text = `A stored write has version ${version}, and this build reads ${VERSION}. It was not sent.`
    throw new ApiBeeError('unsupported', text)
  }
  if (countFiles(write) !== files) {
    const text = `A stored ${write.type} has lost its file, and was not sent. JSON cannot hold files: persist to IndexedDB.`
    throw new ApiBeeError('unsupported', text)
  }
  switch (write?.type) {
    case 'create':
    case 'update':
    case 'remove':
      return write
    case 'action':
      return { ...write, body: write.body }
    case 'updateMany':
    case 'removeMany':
      return { ...write, rows: rowsOfSaved(client, write), concurrency: write.concurrency }
    default:
      throw new ApiBeeError('invalid_argument', 'A stored write is damaged, and was not sent.')
  }
}

function toSavedCommand(command: Command): SavedCommand {
  const { type } = command
  switch (type) {
    case 'create': {
      const { href, fields, at, pendingHref } = command
      return { type, href, fields, at, pendingHref }
    }
    case 'update':
      return { type, href: command.href, fields: command.fields }
    case 'remove':
      return { type, href: command.href }
    case 'action':
      return { type, href: command.href, name: command.name, body: command.body }
    case 'updateMany':
      return { type, fields: command.fields, ...toSavedRows(command) }
    case 'removeMany':
      return { type, ...toSavedRows(command) }
  }
}

function toSavedRows({ rows, concurrency }: BulkCommand): SavedRows {
  return { rows: Array.isArray(rows) ? rows : rows.request, concurrency }
}

function rowsOfSaved(client: Client, { rows }: SavedRows): BulkCommand['rows'] {
  if (Array.isArray(rows)) return rows
  const { href, ...request } = rows
  return client.collection(href, { request })
}

function countFiles(value: unknown): number {
  if (isFile(value)) return 1
  if (!isContainer(value)) return 0
  return Object.values(value).reduce<number>((sum, each) => sum + countFiles(each), 0)
}
