import { ApiBeeError, type Client, type Collection } from '@api-bee/core'
import { adapterOf, liveCredentialsOf } from '../adapter/parse-adapter.ts'
import { hrefOf, pathOf, withoutQuery } from '../rows/paths.ts'
import { connect, type Socket } from './connection.ts'
import { type Effect, effectsOf } from './events.ts'
import { toLiveFilter } from './live-filter.ts'
import { createSequenceTest } from './sequence.ts'

/** Options of `subscribe`. */
export interface SubscribeOptions {
  /** The default is the platform's. Node 20 has none: pass that of the `ws` package. */
  WebSocket?: (new (url: string) => Socket) | undefined
  /** Where LiveQuery listens, if not at `serverUrl`. It is sent the session token. */
  url?: string | undefined
  /** Told when changes start to arrive, when the connection is lost, and at the end. */
  onStatus?: ((status: 'live' | 'reconnecting' | 'stopped') => void) | undefined
  /** Told of a refusal, which ends the subscription, or of a bad event. The default logs it. */
  onError?: ((error: unknown) => void) | undefined
}

const FIRST_DELAY = 500
const MAX_DELAY = 30_000
/** A connection that is lost sooner than this does not reset the backoff. */
const STEADY_AFTER = 10_000

/**
 * Keeps the hooks that show a collection's rows up to date, through Parse's LiveQuery. It goes on
 * until the function that it returns is called, or `api.reset()`.
 *
 * @example useEffect(() => subscribe(api.collection('/classes/Message').where({ room })), [room])
 */
export function subscribe<T, Shown>(
  collection: Collection<T, Shown>,
  options: SubscribeOptions = {},
): () => void {
  const adapter = adapterOf(collection?.client)
  const { client: api, request } = collection
  const className = classToFollow(request.href)
  const where = request.query?.where ?? {}
  const openSocket = socketOpener(options, adapter.url('/').href)
  const { onStatus, onError = console.error } = options
  const refresh = () => api.invalidate(hrefOf(className))

  let isStopped = false
  let failures = 0
  let cancel: () => void

  function start(): void {
    let liveSince: number | undefined
    const isInSequence = createSequenceTest()
    cancel = connect({
      openSocket,
      credentials: liveCredentialsOf(adapter),
      query: { className, where: toLiveFilter(where) },
      onLive() {
        liveSince = Date.now()
        // The first time too: rows may have changed since the lists were read.
        refresh()
        onStatus?.('live')
      },
      onEvent(event) {
        const effects = effectsOf(event, className, where)
        // Which of two concurrent writes came last, only the server can say.
        if (!isInSequence(event)) {
          effects.push({ type: 'invalidate', href: hrefOf(className, `${event.object.objectId}`) })
        }
        for (const effect of effects) apply(api, effect)
      },
      onFault(error) {
        if (liveSince !== undefined) refresh()
        onError(error)
      },
      onLost() {
        if (liveSince !== undefined && Date.now() - liveSince >= STEADY_AFTER) failures = 0
        const timer = setTimeout(start, delayAfter(failures++))
        cancel = () => clearTimeout(timer)
        onStatus?.('reconnecting')
      },
      onRefused(error) {
        stop()
        onError(error)
      },
    })
  }

  function stop(): void {
    if (isStopped) return
    isStopped = true
    cancel()
    stopListening()
    onStatus?.('stopped')
  }

  const stopListening = api.subscribe((event) => {
    if (event.type === 'reset') stop()
  })
  start()
  return stop
}

function apply(api: Client, effect: Effect): void {
  if (effect.type === 'invalidate') api.invalidate(effect.href)
  else api.receive(effect)
}

/** Doubles each time. The jitter keeps the clients of a restarted server from coming back as one. */
function delayAfter(failures: number): number {
  return Math.min(FIRST_DELAY * 2 ** failures, MAX_DELAY) * (0.5 + Math.random() / 2)
}

function classToFollow(href: string): string {
  const { className, id } = pathOf(href)
  if (id === undefined) return className
  const message = `LiveQuery follows a class, and not ${withoutQuery(href)}. Subscribe to the class that its rows are in.`
  throw new ApiBeeError('unsupported', message, { href })
}

function socketOpener(options: SubscribeOptions, serverUrl: string): () => Socket {
  const { WebSocket = globalThis.WebSocket, url = serverUrl } = options
  if (typeof WebSocket !== 'function') {
    const message =
      'subscribe needs a WebSocket, and this platform has none. Pass { WebSocket } from the ws package.'
    throw new ApiBeeError('config', message)
  }
  if (!/^(ws|http)s?:\/\//.test(url)) {
    throw new ApiBeeError('config', "subscribe's url must start with wss:// or ws://.")
  }
  return () => new WebSocket(url.replace(/^http/, 'ws'))
}
