import { ApiBeeError, type Row } from '@api-bee/core'
import { isObject } from '../rows/decode.ts'
import type { LiveEvent } from './events.ts'

/** As much of a WebSocket as is used. The platform's and that of the `ws` package both fit. */
export interface Socket {
  send(text: string): void
  close(): void
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void
}

/** What one connection needs, and whom it tells. After `onLost` or `onRefused` it says no more. */
export interface Connection {
  openSocket(): Socket
  /** The application's id, its keys and the session token, as they are now. */
  credentials(): Promise<Row>
  query: { className: string; where: Row }
  onLive(): void
  onEvent(event: LiveEvent): void
  /** The subscription goes on, but an event may be missing. */
  onFault(error: unknown): void
  /** Another try may work. */
  onLost(): void
  onRefused(error: unknown): void
}

const EVENTS: readonly unknown[] = ['create', 'enter', 'update', 'leave', 'delete']
const HANDSHAKE_TIMEOUT = 30_000
const INVALID_KEY = 4

/** Opens one socket with one subscription, and returns a function that closes it. */
export function connect(connection: Connection): () => void {
  let state: 'opening' | 'live' | 'closed' = 'opening'
  let socket: Socket | undefined
  const deadline = setTimeout(() => end(connection.onLost), HANDSHAKE_TIMEOUT)

  function end(tell?: () => void): void {
    if (state === 'closed') return
    state = 'closed'
    clearTimeout(deadline)
    socket?.close()
    tell?.()
  }

  function open(credentials: Row): void {
    if (state === 'closed') return
    const send = (message: Row) => socket?.send(JSON.stringify(message))
    const { sessionToken } = credentials
    const subscribe = () =>
      send({ op: 'subscribe', requestId: 1, query: connection.query, sessionToken })
    socket = connection.openSocket()
    socket.addEventListener('open', () => send({ op: 'connect', ...credentials }))
    socket.addEventListener('close', () => end(connection.onLost))
    socket.addEventListener('error', () => end(connection.onLost))
    socket.addEventListener('message', ({ data }) => {
      if (state === 'closed') return
      try {
        hear(messageIn(data), subscribe)
      } catch (error) {
        connection.onFault(error)
      }
    })
  }

  function hear(message: Row, subscribe: () => void): void {
    if (message.op === 'connected') subscribe()
    else if (message.op === 'subscribed') goLive()
    else if (message.op === 'error') hearError(message)
    else if (EVENTS.includes(message.op)) connection.onEvent(message as unknown as LiveEvent)
  }

  function goLive(): void {
    state = 'live'
    clearTimeout(deadline)
    connection.onLive()
  }

  function hearError({ code, error: words, reconnect }: Row): void {
    const text = `LiveQuery on ${connection.query.className} answered: ${words}`
    const error = new ApiBeeError('http', text, { body: { code, error: words } })
    // Parse invites a client with a wrong key to try again, with the same key.
    if (reconnect === true && code !== INVALID_KEY) end(connection.onLost)
    else if (state === 'live') connection.onFault(error)
    else end(() => connection.onRefused(error))
  }

  // A token that cannot be had now may be there later, but a socket that cannot be made never will.
  function lackCredentials(error: unknown): void {
    end(() => {
      connection.onLost()
      connection.onFault(error)
    })
  }
  connection
    .credentials()
    .then(open, lackCredentials)
    .catch((error) => end(() => connection.onRefused(error)))

  return () => end()
}

function messageIn(data: unknown): Row {
  try {
    const message: unknown = JSON.parse(String(data))
    if (isObject(message)) return message
  } catch {}
  throw new ApiBeeError('bad_response', 'LiveQuery sent a message that is no JSON object.')
}
