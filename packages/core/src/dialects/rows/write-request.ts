import { failAt, rejectArgument } from '../../errors/errors.ts'
import { multipartOf } from '../../http/multipart.ts'
import type { HttpRequest } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import { holdsFile } from '../../query/files.ts'
import { isRow } from '../../query/json.ts'
import type { RowStyle, Server, WriteContext } from './options.ts'

/** The method, headers and body of a create or an update. */
export async function writeRequest(
  style: RowStyle,
  fields: Row,
  context: WriteContext,
  server: Server,
): Promise<HttpRequest> {
  const { kind, href } = context
  const method = kind === 'create' ? 'POST' : (style.updateMethod ?? 'PATCH')
  const given = sendsWholeRow(style, kind) ? { ...(await context.current()), ...fields } : fields
  const attributes = (await style.respell?.(given, context, server)) ?? given
  const body = (await style.writeBody?.(attributes, context)) ?? attributes
  if (holdsFile(body)) return formRequest(style, href, method, body as Row)

  const type = style.writeType?.[kind]
  const headers = type ? { ...style.headers, 'content-type': type } : style.headers
  return { method, body, headers }
}

/** The method, headers and body of an action. */
export function actionRequest(style: RowStyle, href: string, given: unknown): HttpRequest {
  const body = isRow(given) ? (style.actionBody?.(given) ?? given) : given
  if (isRow(body) && holdsFile(body)) return formRequest(style, href, 'POST', body)
  return { method: 'POST', body, headers: style.headers }
}

function formRequest(style: RowStyle, href: string, method: string, body: Row): HttpRequest {
  const { multipart, headers } = style
  if (!multipart) {
    const advice = "If the API takes forms, set the dialect's multipart option."
    failAt(href, 'unsupported', `cannot be sent a file. ${advice}`)
  }
  const form = toForm(body, multipart)
  if (multipart !== 'php' || method === 'POST') return { method, body: form, headers }
  // PHP parses a form only in a POST, so its frameworks take the real method from a field.
  form.set('_method', method)
  return { method: 'POST', body: form, headers }
}

function toForm(body: Row, multipart: NonNullable<RowStyle['multipart']>): FormData {
  if (typeof multipart === 'function') return multipart(body)
  if (!['brackets', 'dots', 'php'].includes(multipart)) {
    rejectArgument('multipart', 'one of brackets, dots, php, or a function', multipart)
  }
  // A server that streams an upload needs the other fields first.
  const fields = Object.entries(body)
  const filesLast = fields.sort(([, a], [, b]) => Number(holdsFile(a)) - Number(holdsFile(b)))
  const style = multipart === 'dots' ? 'dots' : 'brackets'
  return multipartOf(Object.fromEntries(filesLast), style) as FormData
}

function sendsWholeRow({ updateSends, updateMethod }: RowStyle, kind: WriteContext['kind']) {
  if (kind === 'create') return false
  if (updateSends === undefined) return updateMethod === 'PUT'
  if (updateSends === 'row') return true
  if (updateSends === 'patch') return false
  return rejectArgument('updateSends', 'one of patch, row', updateSends)
}
