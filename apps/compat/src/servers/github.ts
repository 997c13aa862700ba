import { createRequire } from 'node:module'
import { listen, type Running } from './listen.ts'

const require = createRequire(import.meta.url)

interface Recording {
  headers: Record<string, string>
  response: { url: string; title: string; number: number }[]
}

export const ISSUES = '/repos/octokit-fixture-org/paginate-issues/issues'
export const NO_ISSUES = '/repos/octokit-fixture-org/empty/issues'

/** Five pages of three issues, as GitHub sent them. */
export const recordings: Recording[] = require('@octokit/fixtures/scenarios/api.github.com/paginate-issues/normalized-fixture.json')

/**
 * Replays the recorded pages, whatever size is asked for, with their links moved to loopback.
 * Not recorded, and so made up here: one issue by itself, and `[]` for a page with no issues.
 */
export async function startGitHub(): Promise<Running> {
  const server = await listen((request, response) => {
    const url = new URL(request.url ?? '/', server.url)
    const local = (text: string) => text.replaceAll('https://api.github.com', server.url)
    const recorded = recordedPageAt(url)
    const body = recorded?.response ?? madeUpBodyAt(url.pathname)

    for (const [name, value] of Object.entries((recorded ?? recordings[0])?.headers ?? {})) {
      const isStale = name === 'content-length' || (name === 'link' && !recorded)
      if (!isStale) response.setHeader(name, local(`${value}`))
    }
    response.statusCode = body ? 200 : 404
    response.end(local(JSON.stringify(body ?? { message: 'Not Found' })))
  })
  return server
}

function recordedPageAt({ pathname, searchParams }: URL): Recording | undefined {
  if (!isRecordedList(pathname)) return undefined
  return recordings[Number(searchParams.get('page') ?? 1) - 1]
}

function madeUpBodyAt(pathname: string): object | undefined {
  if (isRecordedList(pathname) || pathname === NO_ISSUES) return []
  const issues = recordings.flatMap((each) => each.response)
  return issues.find(({ number }) => pathname === `${ISSUES}/${number}`)
}

function isRecordedList(pathname: string): boolean {
  return pathname === ISSUES || pathname === '/repositories/1000/issues'
}
