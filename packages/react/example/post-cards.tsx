import { LoadMore, rowKey, useInfiniteCollection } from '@api-bee/react'

/** An infinite grid of cards that the window scrolls. */
export function PostCards() {
  const posts = useInfiniteCollection<{ title: string }>('/posts')
  return (
    <>
      <div
        style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(10rem, 1fr))' }}
      >
        {posts.entries.map((post) => (
          <article key={rowKey(post)} style={{ height: 240 }}>
            {post.title}
          </article>
        ))}
      </div>
      <LoadMore collection={posts} end="That is all." />
    </>
  )
}
