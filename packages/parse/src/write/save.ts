import { type Entry, isApiBeeError, type Row, type Transport } from '@api-bee/core'
import { readRow } from '../read/read-row.ts'
import { decodeRow, isObject, mapValues } from '../rows/decode.ts'
import { encodeRow } from '../rows/encode.ts'
import { classOf, hrefOf, pointerTo, rowHref } from '../rows/paths.ts'
import { createUploader } from './files.ts'

type Signal = AbortSignal | undefined

export async function createRow(
  transport: Transport,
  href: string,
  attributes: Row,
  signal: Signal,
): Promise<Entry> {
  const className = classOf(href)
  const saved = await send(transport, 'POST', hrefOf(className), attributes, signal)
  return readBack(transport, decodeRow(className, saved), signal)
}

export async function updateRow(
  transport: Transport,
  href: string,
  patch: Row,
  signal: Signal,
): Promise<Entry> {
  const { className, objectId } = pointerTo(href)
  const saved = await send(transport, 'PUT', rowHref(href), patch, signal)
  const row = await readBack(transport, decodeRow(className, { ...saved, objectId }), signal)
  return { ...clearedIn(saved), ...row }
}

/** The field that Parse refused because it holds text, and text shaped like a date went as one. */
export function textFieldIn(error: unknown, fields: object): string | undefined {
  const message = isApiBeeError(error) && isObject(error.body) ? `${error.body.error}` : ''
  const field = /\.(\w+); expected String but got Date/.exec(message)?.[1]
  return field && typeof (fields as Row)[field] === 'string' ? field : undefined
}

/** The fields as they were saved, as far as Parse's answer to a write shows. */
export function savedFields(href: string, body: Row, answer: unknown): Row {
  return mapValues({ ...body, ...(answer as Row) }, (value, key) => {
    if (key.includes('.') || (key === 'password' && href.includes('/_User'))) return undefined
    if (!isObject(value) || !value.__op) return value
    return value.__op === 'Delete' ? null : undefined
  })
}

/** A read leaves out a field with no value, which would leave the old value in a cached copy. */
export function clearedIn(saved: Row): Row {
  return mapValues(saved, (value) => (value === null ? value : undefined))
}

async function send(
  transport: Transport,
  method: 'POST' | 'PUT',
  href: string,
  fields: Row,
  signal: Signal,
): Promise<Row> {
  const upload = createUploader(transport)
  const textFields: string[] = []
  while (true) {
    const body = await upload(encodeRow(fields, method === 'POST', textFields), signal)
    try {
      return savedFields(href, body, (await transport.request(href, { method, body, signal })).body)
    } catch (error) {
      const field = textFieldIn(error, fields)
      if (!field || textFields.includes(field)) throw error
      textFields.push(field)
    }
  }
}

// Parse answers a write with a few fields only. The write has happened, so it must not look failed
// if the row cannot be read, as when its ACL has just shut the writer out.
function readBack(transport: Transport, known: Entry, signal: Signal): Promise<Entry> {
  return readRow(transport, rowHref(known), { signal }).catch(() => known)
}
