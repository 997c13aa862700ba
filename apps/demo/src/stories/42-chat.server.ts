import { memoryAdapter } from '@api-bee/core'
import type { Backend } from '../server/backend.ts'

const HISTORY = 400
const AUTHORS = ['Workshop', 'Shop floor', 'Packing']
const LINES = [
  'The kiln is cool, and the mugs came out well.',
  'Two more teapots sold.',
  'We are low on the large boxes. Can the lamps wait until tomorrow, or shall I fetch some?',
  'Tomorrow is fine.',
  'Is there any Sage glaze left?',
  'Half a bucket, behind the stools.',
  'The courier comes at four.',
]

export function serve(backend: Backend) {
  const messages = Array.from({ length: HISTORY }, (_, index) => ({
    id: index + 1,
    ...messageOf(index),
  }))
  const adapter = memoryAdapter({ messages })
  backend.mock({ baseUrl: '/chat-api', adapter })
  let sent = HISTORY
  backend.every(5000, async () => {
    const row = await adapter.create?.('/messages', messageOf(sent++))
    backend.push({ type: 'create', href: '/messages', row })
  })
}

function messageOf(index: number) {
  return { author: AUTHORS[index % AUTHORS.length], text: LINES[index % LINES.length] }
}
