import type { Entry } from '@api-bee/core'
import { useVirtualCollection, VirtualList } from '@api-bee/react/virtual'
import { expectTypeOf } from 'vitest'

interface Post {
  title: string
}

export function Typed(): void {
  const posts = useVirtualCollection<Post>('/posts', { orderBy: '-title' })
  expectTypeOf(posts.getRow(0)).toEqualTypeOf<Entry<Post> | undefined>()
  // @ts-expect-error: posts have no price
  useVirtualCollection<Post>('/posts', { orderBy: 'price' })

  const faceted = useVirtualCollection<Post, string, { hits: number }>('/posts')
  expectTypeOf(faceted.meta).toEqualTypeOf<{ hits: number } | undefined>()
  VirtualList({ collection: faceted, children: (post) => post.title satisfies string })

  VirtualList({ collection: posts, children: (post) => post.title satisfies string })
  VirtualList<Post>({ source: '/posts', children: (post) => post.title satisfies string })
  // @ts-expect-error: a list has a source or a collection, not both
  VirtualList({ source: '/posts', collection: posts, children: () => null })
}
