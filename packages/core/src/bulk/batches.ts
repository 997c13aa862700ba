import type { WriteRequest } from '../adapter/types.ts'
import { describe, failAt } from '../errors/errors.ts'

/** An adapter's way to write several rows. It gives an answer or an error for each. */
export type SendBatch = (hrefs: string[], request: WriteRequest) => unknown

interface Member {
  href: string
  resolve(answer: unknown): void
  reject(error: unknown): void
}

/**
 * Gathers the writes that become ready together into one call of `sendBatch`. A row that has to
 * wait for an earlier write of its own goes in a later call, and holds no other back.
 */
export function batching(sendBatch: SendBatch): (href: string, request: WriteRequest) => unknown {
  let gathered: Member[] = []

  async function flush(request: WriteRequest): Promise<void> {
    const members = gathered
    gathered = []
    try {
      const hrefs = members.map(({ href }) => href)
      settle(members, await sendBatch(hrefs, request))
    } catch (error) {
      for (const member of members) member.reject(error)
    }
  }

  return (href, { signal }) =>
    new Promise((resolve, reject) => {
      if (gathered.length === 0) void Promise.resolve({ signal }).then(flush)
      gathered.push({ href, resolve, reject })
    })
}

function settle(members: Member[], answers: unknown): void {
  if (!Array.isArray(answers) || answers.length !== members.length) {
    const text = `of ${members.length} rows gave ${describe(answers)}, not an item for each row.`
    failAt('A batch', 'bad_response', text)
  }
  members.forEach((member, index) => {
    const answer = answers[index]
    if (answer instanceof Error) member.reject(answer)
    else member.resolve(answer)
  })
}
