import type { HttpResponse } from '../../http/types.ts'
import { headerLink } from '../link-header.ts'
import { linkTarget, locate } from '../locate.ts'

const HOLDERS = ['', 'meta.', 'pagination.', 'meta.pagination.', 'paging.', 'links.', '_links.']
const FLAGS = ['has_next', 'hasNext', 'has_next_page', 'hasNextPage', 'more']
const POINTERS = [
  'next',
  'next_page',
  'nextPage',
  'next_url',
  'nextUrl',
  'next_page_url',
  'next_offset',
  'nextOffset',
]

/** Whether rows follow, by a flag or a next link under a usual name that the dialect does not read. */
export function hintOfMore(answer: HttpResponse): boolean | undefined {
  const flag = locate(answer, inHolders(FLAGS), (value) => typeof value === 'boolean')
  if (flag !== undefined) return flag as boolean
  const pointer = locate(answer, [inHolders(POINTERS), headerLink('next')])
  if (pointer === undefined) return undefined
  return typeof pointer === 'object' ? linkTarget(pointer) !== undefined : Boolean(pointer)
}

function inHolders(names: string[]): string[] {
  return HOLDERS.flatMap((holder) => names.map((name) => holder + name))
}
