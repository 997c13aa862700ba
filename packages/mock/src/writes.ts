import { ApiBeeError, type Entry, isApiBeeError, type Row } from '@api-bee/core'
import { HttpResponse } from 'msw'
import { rowFromForm } from './form.ts'
import { isList } from './reads.ts'
import { etagOf, json, problem } from './responses.ts'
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
  const { store, basePath, idField } = server
  const { method, path } = request
  const current = store.get(path, { perPage: 1 }) as Row | null
  const action = method === 'POST' && !isList(current) ? actionAt(server, path) : undefined
  if (action) return answerAction(server, request, action, payload)
  if (current === null && method === 'POST') return answerByStore(server, path, payload)
  if (current === null) return notFound(path)
  if (isList(current) !== (method === 'POST')) {
    return problem(
      405,
      `${path} is ${isList(current) ? 'a' : 'no'} collection, so it takes no ${method}.`,
    )
  }
  if (method !== 'POST' && !matches(request.headers.get('if-match'), current)) {
    return problem(412, `${path} has changed since it was read.`)
  }
  if (method === 'DELETE') {
    store.remove(path)
    return new HttpResponse(null, { status: 204 })
  }

  const body = bodyOf(payload, () => examplesFor(server, path, current))
  const identity = method === 'PUT' ? { href: current.href, [idField]: current[idField] } : {}
  const refusal = validate(server, request, {
    ...(method === 'PATCH' ? current : identity),
    ...body,
  })
  if (refusal) return refusal

  if (method === 'POST') {
    const row = store.create(path, body)
    return json(row, { etag: etagOf(row), location: locationOf(row, basePath, request) }, 201)
  }
  const row = store.update(path, body, { replace: method === 'PUT' })
  return json(row, { etag: etagOf(row) })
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
  const changed = server.store.update(href, patch)
  return json(changed, { etag: etagOf(changed) })
}

/** A `memoryAdapter` that was passed as `adapter` may have actions of its own. */
function answerByStore({ store }: MockServer, path: string, payload: Payload): Response {
  const [, href = '', name = ''] = /^(.*)\/([\w.~-]+)\/?$/.exec(path) ?? []
  try {
    const row = store.action(href, name, payload === '' ? {} : bodyOf(payload, () => []))
    return json(row, { etag: etagOf(row) })
  } catch (error) {
    if (isApiBeeError(error, 'unsupported') || isApiBeeError(error, 'not_found'))
      return notFound(path)
    throw error
  }
}

function notFound(path: string): Response {
  return problem(404, `${path} is not in the data.`)
}

function validate({ settings }: MockServer, request: MockRequest, row: Row): Response | undefined {
  const errors = settings.validate?.(row, request)
  if (!errors) return undefined
  if (typeof errors === 'string') return problem(422, errors)
  return Object.keys(errors).length ? problem(422, 'The row is not valid.', { errors }) : undefined
}

function matches(ifMatch: string | null, row: Row): boolean {
  const tags = ifMatch?.split(',').map((tag) => tag.trim())
  return !tags || tags.includes('*') || tags.includes(etagOf(row))
}

function bodyOf(payload: Payload, examples: () => unknown[]): Row {
  return typeof payload === 'string' ? parseBody(payload) : rowFromForm(payload, examples())
}

/** Rows that show which type each field has. */
function examplesFor({ store }: MockServer, path: string, current: Row): unknown[] {
  const list = store.get(isList(current) ? path : path.replace(/\/[^/]+\/?$/, ''))
  const rows = isList(list) ? list.entries : []
  return isList(current) ? rows : [current, ...rows]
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
