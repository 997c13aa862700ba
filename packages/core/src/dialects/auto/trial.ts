import type { Adapter, ReadRequest } from '../../adapter/types.ts'
import { isApiBeeError } from '../../errors/errors.ts'
import { isRow } from '../locate.ts'
import { isStart, wantsCollection } from '../style/request.ts'
import type { AutoLearner } from './learner.ts'

/**
 * An API may look like a preset's and take other parameters. When a read under such a preset is
 * refused or brings the wrong page, this has the learner probe, and reads again if it was wrong.
 */
export function tryPresets(adapter: Adapter, learner: AutoLearner): Adapter {
  async function get(href: string, read: ReadRequest): Promise<unknown> {
    if (!wantsCollection(read)) return adapter.get(href, read)
    let answer: unknown
    try {
      answer = await adapter.get(href, read)
    } catch (error) {
      const isSuspect = isRefusal(error) && !!learner.markUnderPreset(href)
      if (isSuspect && (await learner.challengePreset(href, read))) return get(href, read)
      throw error
    }
    const isSuspect = isWrongPage(answer, read, learner.markUnderPreset(href))
    return isSuspect && (await learner.challengePreset(href, read)) ? get(href, read) : answer
  }

  return { ...adapter, get }
}

function isRefusal(error: unknown): boolean {
  if (isApiBeeError(error, 'bad_response')) return true
  return isApiBeeError(error, 'http') && [400, 422, 501].includes(error.status ?? 0)
}

function isWrongPage(
  answer: unknown,
  read: ReadRequest,
  first: ReturnType<AutoLearner['markUnderPreset']>,
): boolean {
  if (!first || isStart(read) || !isRow(answer) || !Array.isArray(answer.entries)) return false
  const [row] = answer.entries
  if (row === undefined) return false
  const differs = (key: 'page' | 'offset') =>
    answer[key] !== undefined && read[key] !== undefined && answer[key] !== read[key]
  return first.markOf(row) === first.mark || differs('page') || differs('offset')
}
