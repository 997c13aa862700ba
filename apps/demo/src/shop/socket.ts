type Listener = (message: never) => void

const listeners = new Set<Listener>()

/** Stands in for a WebSocket to the mock server. */
export const socket = {
  /** Calls `listener` with each message that the server pushes. Returns how to stop. */
  subscribe<Message>(listener: (message: Message) => void): () => void {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}

/** The server's end of the socket. */
export function deliver(json: string): void {
  for (const listener of listeners) listener(JSON.parse(json) as never)
}
