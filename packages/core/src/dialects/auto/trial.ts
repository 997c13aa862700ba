import type { Adapter, ReadRequest } from '../../adapter/types.ts'
import { isApiBeeError } from '../../errors/errors.ts'
import { isRow } from '../../query/json.ts'
import { numberIn } from '../style/links.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import { isStart, wantsCollection } from '../style/request.ts'
import type { Note, Notebook } from './notebook.ts'
import type { Sample } from './sample.ts'

/**
 * An API may look like a preset's and take other parameters. When a read under such a preset is
 * refused or brings the wrong page, this has it challenged, and reads again if it lost.
 */
export function tryPresets(
  adapter: Adapter,
  pages: Pages,
  notebook: Notebook,
  challenge: (href: string, read: ReadRequest) => Promise<boolean>,
): Adapter {
  async function get(href: string, read: ReadRequest): Promise<unknown> {
    if (!wantsCollection(read)) return adapter.get(href, read)

    async function losesBy(isSuspect: (note: Note) => boolean): Promise<boolean> {
      const note = notebook.noteAt(href)
      return isOnTrial(note, pages.styleAt(href)) && isSuspect(note) && challenge(href, read)
    }

    let answer: unknown
    try {
      answer = await adapter.get(href, read)
    } catch (error) {
      if (await losesBy(() => mayComeOfWrongParams(error))) return get(href, read)
      throw error
    }
    return (await losesBy((note) => isWrongPage(answer, read, note))) ? get(href, read) : answer
  }

  return { ...adapter, get }
}

/** Whether a preset names a path's parameters itself, where a link would have shown them. */
export function isOnTrial(note: Note | undefined, style: Style): note is Note {
  if (note?.lesson.state !== 'preset' || note.isProven) return false
  return !style.isWire && !style.paging?.includes('link')
}

/** Whether the server's own next link does without the parameter that the preset would send. */
export function linksElsewhere({ preset, answer, clues: { nextLink } }: Sample): boolean {
  const param = preset?.style.offsetParam ?? preset?.style.pageParam
  if (!param || typeof nextLink !== 'object') return false
  return numberIn(answer, nextLink.place, param) === undefined
}

function mayComeOfWrongParams(error: unknown): boolean {
  if (isApiBeeError(error, 'bad_response')) return true
  return isApiBeeError(error, 'http') && [400, 422, 501].includes(error.status ?? 0)
}

function isWrongPage(answer: unknown, read: ReadRequest, note: Note): boolean {
  if (isStart(read) || !isRow(answer) || !Array.isArray(answer.entries)) return false
  const [row] = answer.entries
  if (row === undefined) return false
  const differs = (key: 'page' | 'offset') =>
    answer[key] !== undefined && read[key] !== undefined && answer[key] !== read[key]
  return note.isFirstRow(row) || differs('page') || differs('offset')
}
