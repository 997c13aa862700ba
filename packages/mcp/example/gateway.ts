import { createHash, timingSafeEqual } from 'node:crypto'
import type { Client } from '@api-bee/core'
import type { Caller, McpServerOptions } from '@api-bee/mcp'

export function behindGateway(client: Client, secret: string): McpServerOptions['identify'] {
  return async ({ headers, meta }) => {
    // The other headers count only if the gateway sent them.
    if (!isSecret(headers.get('x-gateway-secret'), secret)) return null

    const user = headers.get('x-user-id')
    if (!user) return anonymousCaller(meta['openai/subject'])

    for (const formerUser of formerIdsOf(user, headers)) {
      await moveOrders(client, formerUser, user)
    }
    return { id: `user:${user}`, tenant: user }
  }
}

/** Hashes have one length, so the time taken tells nothing of the secret. */
function isSecret(given: string | null, secret: string): boolean {
  const hash = (text: string) => createHash('sha256').update(text).digest()
  return given ? timingSafeEqual(hash(given), hash(secret)) : false
}

/** A subject proves nothing. It gets a rate limit of its own, but no tenant and no writes. */
function anonymousCaller(subject: unknown): Caller | null {
  if (typeof subject !== 'string' || subject === '') return null
  return { id: `anonymous:${subject}`, level: 'read' }
}

/** The accounts that were merged into this one. A repeated header arrives joined by commas. */
function formerIdsOf(user: string, headers: Headers): Set<string> {
  const header = headers.get('x-merged-user-id') ?? ''
  const ids = header.split(',').map((id) => id.trim())
  return new Set(ids.filter((id) => id !== '' && id !== user))
}

/**
 * The header comes with every call, so a merge must be safe to repeat: "move what they still own"
 * is, and "add their balance" is not.
 */
async function moveOrders(client: Client, from: string, to: string): Promise<void> {
  const orders = await client.collection('/orders').where({ owner: from }).toArray()
  for (const order of orders) {
    // An API may ignore a filter.
    if (order.owner === from) await client.resource(order).update({ owner: to })
  }
}
