import { ApiBeeError, type Row, type Transport } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import { isFile } from '../rows/encode.ts'

/** Uploads the files in encoded fields, and gives the fields with a Parse file for each. */
export type Uploader = (fields: Row, signal: AbortSignal | undefined) => Promise<Row>

// Parse takes 128 characters, puts 33 before them, and a file system holds 255.
const MAX_NAME_LENGTH = 128

/** A file that several writes share is uploaded once. */
export function createUploader(transport: Transport): Uploader {
  const uploads = new Map<Blob, Promise<Row>>()

  function uploadOnce(file: Blob, signal: AbortSignal | undefined): Promise<Row> {
    const uploading = uploads.get(file) ?? upload(transport, file, signal)
    uploads.set(file, uploading)
    return uploading
  }

  return async (fields, signal) => {
    const stored = new Map<unknown, Row>()
    for (const file of filesIn(fields)) stored.set(file, await uploadOnce(file, signal))
    if (stored.size === 0) return fields
    return JSON.parse(JSON.stringify(fields, (_, value) => stored.get(value) ?? value))
  }
}

/** The nearest name that Parse takes: ASCII, starting with a letter, a digit or `_`. */
export function storableName(name: string): string {
  const ascii = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w@. ~-]+|\.(?=\.)/g, '_')
  // The end is kept, since the extension decides how the file is served.
  const short = ascii.slice(1 - MAX_NAME_LENGTH)
  return /^\w/.test(short) ? short : `_${short}`
}

function filesIn(value: unknown): Blob[] {
  if (isFile(value)) return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(filesIn) : []
}

async function upload(transport: Transport, file: Blob, signal?: AbortSignal): Promise<Row> {
  const { name = 'blob' } = file as Partial<File>
  const href = `/files/${encodeURIComponent(storableName(name))}`
  const headers = { 'content-type': file.type || 'application/octet-stream' }
  const { body } = await transport.request(href, { method: 'POST', body: file, headers, signal })
  if (isObject(body) && typeof body.name === 'string') {
    return { __type: 'File', name: body.name, url: body.url }
  }
  throw new ApiBeeError('bad_response', `POST ${href} did not name the stored file.`, {
    href,
    body,
  })
}
