import { type Client, createWalker, type Entry } from '@api-bee/core'
import { InfiniteList, LoadMore, useInfiniteCollection } from '@api-bee/react'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

type Post = { title: string; votes: number }
declare const api: Client

export function Typed() {
  const posts = useInfiniteCollection<Post>('/posts', { where: { votes: { $gt: 1 } } })
  expectTypeOf(posts.entries).toEqualTypeOf<Entry<Post>[]>()
  // @ts-expect-error: a post has no such field
  useInfiniteCollection<Post>('/posts', { orderBy: 'price' })
  const faceted = useInfiniteCollection<Post, string, { hits: number }>('/posts')
  expectTypeOf(faceted.meta).toEqualTypeOf<{ hits: number } | undefined>()
  const schema = z.object({ name: z.string() })
  const titles = api.collection<Post>('/posts').fields('title')
  expectTypeOf(createWalker(titles).next).returns.resolves.toEqualTypeOf<
    Entry<Pick<Post, 'title'>>[]
  >()
  return (
    <>
      <button type="button" onClick={posts.fetchNextPage} />
      <LoadMore collection={faceted} edge="start" />
      <InfiniteList collection={faceted}>{(post) => post.title}</InfiniteList>
      <InfiniteList collection={posts}>{(post) => post.votes.toFixed()}</InfiniteList>
      <InfiniteList source={api.collection<Post>('/posts')}>
        {(post) => post.title.trim()}
      </InfiniteList>
      <InfiniteList source="/people" schema={schema}>
        {(person) => person.name.trim()}
      </InfiniteList>
      {/* @ts-expect-error: it needs a source or a collection */}
      <InfiniteList>{() => null}</InfiniteList>
    </>
  )
}
