import { ApiBeeError, type Entry, isApiBeeError, type Row } from '@api-bee/core'
import { HttpResponse } from 'msw'
import { rowFromForm } from './form.ts'
import { isList } from './reads.ts'
import { etagOf, json, notFound, problem } from './responses.ts'
import type { MockServer } from './server.ts'
import type { MockRequest, MockSettings } from './types.ts'

/** A write's body as it arrived. */
export type Payload = string | FormData

export async function payloadOf(request: Request): Promise<Payload> {
  const isForm = request.headers.get('content-type')?.startsWith('multipart/form-data')
  if (!isForm) return request.clone().text()
  try {
    return await request.clone().formData()
  } catch (cause) {
    throw new ApiBeeError('invalid_argument', 'The body is not valid multipart.', { cause })
  }
}

export function answerWrite(server: MockServer, request: MockRequest, payload: Payload): Response {
  const { method, path, headers } = request
  const current = server.store.get(path, { perPage: 1 }) as Row | null
  if (method === 'POST') return answerPost(server, request, current, payload)
  if (current === null) return notFound(path)
  if (isList(current)) return problem(405, `${path} is a collection, so it takes no ${method}.`)
  if (!matches(headers.get('if-match'), current)) {
    return problem(412, `${path} has changed since it was read.`)
  }
  if (method !== 'DELETE') return answerUpdate(server, request, current, payload)
  server.store.remove(path)
  return new HttpResponse(null, { status: 204 })
}

/** A POST to a collection creates a row, and one to a row's path plus a name is an action. */
function answerPost(
  server: MockServer,
  request: MockRequest,
  current: Row | null,
  payload: Payload,
): Response {
  const { path } = request
  if (isList(current)) return answerCreate(server, request, payload)
  const action = actionAt(server, path)
  if (action) return answerAction(server, request, action, payload)
  if (current === null) return answerByStore(server, path, payload)
  return problem(405, `${path} is no collection, so it takes no POST.`)
}

function answerCreate(server: MockServer, request: MockRequest, payload: Payload): Response {
  const body = bodyOf(payload, () => firstRowsAt(server, request.path))
  const refusal = validate(server, request, { ...body })
  if (refusal) return refusal
  const row = server.store.create(request.path, body)
  return json(row, { etag: etagOf(row), location: locationOf(row, server.basePath, request) }, 201)
}

function answerUpdate(
  server: MockServer,
  request: MockRequest,
  current: Row,
  payload: Payload,
): Response {
  const { store, idField } = server
  const { method, path } = request
  const collection = path.replace(/\/[^/]+\/?$/, '')
  const body = bodyOf(payload, () => [current, ...firstRowsAt(server, collection)])
  const replace = method === 'PUT'
  const kept = replace ? { href: current.href, [idField]: current[idField] } : current
  const refusal = validate(server, request, { ...kept, ...body })
  if (refusal) return refusal
  return rowResponse(store.update(path, body, { replace }))
}

interface Action {
  href: string
  row: Entry
  run: NonNullable<MockSettings['actions']>[string]
}

/** The action whose name ends the path, if a row is at the rest of it. */
function actionAt({ store, settings }: MockServer, path: string): Action | undefined {
  const bare = path.replace(/\/$/, '')
  for (const [name, run] of Object.entries(settings.actions ?? {})) {
    const ending = `/${name.split('/').map(encodeURIComponent).join('/')}`
    if (!bare.endsWith(ending)) continue
    const href = bare.slice(0, -ending.length)
    const row = store.get(href, { perPage: 1 })
    if (row !== null && !isList(row)) return { href, row: row as Entry, run }
  }
  return undefined
}

function answerAction(
  server: MockServer,
  request: MockRequest,
  { href, row, run }: Action,
  payload: Payload,
): Response {
  const patch = run(row, payload === '' ? {} : bodyOf(payload, () => [row])) ?? {}
  const refusal = validate(server, request, { ...row, ...patch })
  if (refusal) return refusal
  return rowResponse(server.store.update(href, patch))
}

/** A `memoryAdapter` that was passed as `adapter` may have actions of its own. */
function answerByStore({ store }: MockServer, path: string, payload: Payload): Response {
  const [, href = '', name = ''] = /^(.*)\/([\w.~-]+)\/?$/.exec(path) ?? []
  try {
    const body = payload === '' ? {} : bodyOf(payload, () => [])
    return rowResponse(store.action(href, name, body))
  } catch (error) {
    const isNoAction = isApiBeeError(error, 'unsupported') || isApiBeeError(error, 'not_found')
    if (isNoAction) return notFound(path)
    throw error
  }
}

function rowResponse(row: unknown): Response {
  return json(row, { etag: etagOf(row) })
}

function validate({ settings }: MockServer, request: MockRequest, row: Row): Response | undefined {
  const errors = settings.validate?.(row, request)
  if (!errors) return undefined
  if (typeof errors === 'string') return problem(422, errors)
  if (Object.keys(errors).length === 0) return undefined
  return problem(422, 'The row is not valid.', { errors })
}

function matches(ifMatch: string | null, row: Row): boolean {
  const tags = ifMatch?.split(',').map((tag) => tag.trim())
  return !tags || tags.includes('*') || tags.includes(etagOf(row))
}

function bodyOf(payload: Payload, examples: () => unknown[]): Row {
  return typeof payload === 'string' ? parseBody(payload) : rowFromForm(payload, examples())
}

/** Rows that show which type each field has. */
function firstRowsAt({ store }: MockServer, path: string): unknown[] {
  const list = store.get(path)
  return isList(list) ? list.entries : []
}

function parseBody(text: string): Row {
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch {
    // Reported below, like JSON that is no object.
  }
  if (body && typeof body === 'object' && !Array.isArray(body)) return body as Row
  throw new ApiBeeError('invalid_argument', 'The body must be a JSON object.')
}

function locationOf(row: Row, basePath: string, request: MockRequest): string {
  const href = String(row.href)
  const isBelowBase = href[0] === '/' && !href.startsWith(`${basePath}/`)
  const target = isBelowBase ? basePath + href : href
  // A header takes only ASCII, which an href that came with the row need not be.
  return URL.canParse(target, request.url) ? new URL(target, request.url).href : encodeURI(target)
}
