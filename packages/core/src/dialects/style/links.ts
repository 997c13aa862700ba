import type { HttpResponse } from '../../http/types.ts'
import { parseUrl } from '../../http/urls.ts'
import { type Locator, linkTarget, locate, toCount } from '../locate.ts'

export function findLink(answer: HttpResponse, where: Locator | undefined): string | undefined {
  return linkTarget(locate(answer, where, (value) => !!linkTarget(value)))
}

/** The parameters of a link in the answer. */
export function paramsIn(
  answer: HttpResponse,
  where: Locator | undefined,
): URLSearchParams | undefined {
  const link = findLink(answer, where)
  return link ? parseUrl(link, answer.url)?.searchParams : undefined
}

/** The number that a link in the answer gives to a parameter. */
export function numberIn(
  answer: HttpResponse,
  where: Locator | undefined,
  name: string | undefined,
): number | undefined {
  return name ? toCount(paramsIn(answer, where)?.get(name)) : undefined
}
