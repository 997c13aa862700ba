import { ApiBeeError, type Row } from '@api-bee/core'
import type { ParseAdapterOptions } from './parse-adapter.ts'

interface Credentials {
  usesMasterKey: boolean
  headers(): Promise<Record<string, string | null | undefined>>
}

/** What LiveQuery calls each of the headers that it knows. */
const LIVE_NAMES = new Map([
  ['x-parse-application-id', 'applicationId'],
  ['x-parse-session-token', 'sessionToken'],
  ['x-parse-master-key', 'masterKey'],
  ['x-parse-client-key', 'clientKey'],
  ['x-parse-javascript-key', 'javascriptKey'],
  ['x-parse-rest-api-key', 'restAPIKey'],
  ['x-parse-windows-key', 'windowsKey'],
  ['x-parse-installation-id', 'installationId'],
])

export function credentialsOf(options: ParseAdapterOptions): Credentials {
  const { appId, sessionToken, masterKey, headers } = options
  if (masterKey !== undefined) {
    checkOption(typeof masterKey === 'string' && masterKey !== '', 'masterKey must be text')
    checkOption(!isOnDevice(), 'masterKey is for servers only: in a browser, anyone can read it')
  }
  checkOption(typeof appId === 'string' && appId !== '', "appId must be the Parse application's id")
  checkOption(
    sessionToken == null || typeof sessionToken === 'string' || typeof sessionToken === 'function',
    'sessionToken must be text or a function that returns it',
  )
  // Even an undefined token counts: a visitor who sent none must not be served as master.
  const usesMasterKey = masterKey !== undefined && !('sessionToken' in options)

  return {
    usesMasterKey,
    async headers() {
      const own = await appsHeaders(headers)
      checkOption(
        !Object.keys(own).some((name) => /^x-parse-(master-key|session-token)$/i.test(name)),
        'headers must leave the master key and session token to their own options',
      )
      const token = typeof sessionToken === 'function' ? await sessionToken() : sessionToken
      return {
        ...own,
        'x-parse-application-id': appId,
        'x-parse-session-token': token || undefined,
        'x-parse-master-key': usesMasterKey ? masterKey : undefined,
      }
    },
  }
}

/** A socket has no headers, so LiveQuery takes the same values in its first message. */
export function toLiveCredentials(headers: Record<string, string | null | undefined>): Row {
  const known = Object.entries(headers).flatMap(([header, value]) => {
    const name = LIVE_NAMES.get(header.toLowerCase())
    return name && value ? [[name, value]] : []
  })
  return Object.fromEntries(known)
}

/** Throws `config` unless `isValid`. The value is not quoted: it may be a credential. */
export function checkOption(isValid: boolean, rule: string): void {
  if (!isValid) throw new ApiBeeError('config', `parseAdapter's ${rule}.`)
}

async function appsHeaders(option: ParseAdapterOptions['headers']) {
  const given = (typeof option === 'function' ? await option() : option) ?? {}
  if (!(given instanceof Headers)) return given
  const pairs: [string, string][] = []
  given.forEach((value, name) => void pairs.push([name, value]))
  return Object.fromEntries(pairs)
}

// A page, a web worker or a React Native app.
function isOnDevice(): boolean {
  return (
    'document' in globalThis ||
    'importScripts' in globalThis ||
    globalThis.navigator?.product === 'ReactNative'
  )
}
