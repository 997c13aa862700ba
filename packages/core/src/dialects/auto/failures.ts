import { type ApiBeeError, describe, errorAt } from '../../errors/errors.ts'
import type { HttpResponse } from '../../http/types.ts'
import { pageStyle } from '../styles.ts'
import { candidatesFor } from './candidates.ts'
import { recipeFor } from './describe.ts'
import { listPaths } from './find-rows.ts'
import { type Way, wayOf } from './find-way.ts'
import type { Naming } from './identity.ts'
import { sourceOf } from './recipe.ts'
import type { Sample } from './sample.ts'

/** For an answer with no list, or with several that look alike. */
export function noRows(href: string, answer: HttpResponse): ApiBeeError {
  const paths = listPaths(answer.body).slice(0, 5)
  const [entries = 'PATH.TO.ROWS'] = paths
  const problem =
    paths.length > 1
      ? `whose rows could be in any of ${paths.join(', ')}`
      : 'in which auto() finds no rows'
  const source = sourceOf({
    base: { name: 'pageNumber', style: pageStyle() },
    options: { entries },
  })
  const text = `returned ${describe(answer.body)}, ${problem}. If it is a list, name its dialect, starting from: ${source}`
  return badResponse(href, answer, text)
}

/** For a list that goes on in a way that no probe found. */
export function noWayFound(sample: Sample, naming: Naming): ApiBeeError {
  const { href, answer } = sample
  const source = sourceOf(recipeFor(sample, { way: wayToFillIn(sample), naming }))
  const cors = Array.isArray(answer.body)
    ? ' If a Link header does, add it to Access-Control-Expose-Headers.'
    : ''
  const text = `has more rows than it sent in ${describe(answer.body)}, and none of the usual parameters leads to them.${cors} Put the one from the API's docs in place of PARAMETER, and use this dialect: ${source}`
  return badResponse(href, answer, text)
}

/** For a read that was under way when its kind of position turned out to be the wrong one. */
export function changedWay({ href, answer }: Sample, source: string): ApiBeeError {
  const text = `pages in another way than its first page suggested. Read it again, or use this dialect: ${source}`
  return badResponse(href, answer, text)
}

function wayToFillIn(sample: Sample): Way {
  const { tokens, page, offset } = sample.clues
  const [token] = tokens
  if (token) return { cursorParam: 'PARAMETER', nextCursor: token.place }
  if (offset && !page) return { offsetParam: 'PARAMETER' }
  const likeliest = candidatesFor(sample).find(({ by }) => by === 'page')
  return { ...(likeliest && wayOf(likeliest)), pageParam: 'PARAMETER' }
}

function badResponse(href: string, { status, body }: HttpResponse, text: string): ApiBeeError {
  return errorAt(href, 'bad_response', text, { status, body })
}
