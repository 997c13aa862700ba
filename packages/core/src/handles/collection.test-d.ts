import {
  type Collection,
  createClient,
  type Entry,
  memoryAdapter,
  type Page,
  type Row,
} from '@api-bee/core'
import { expectTypeOf } from 'vitest'

interface Post {
  title: string
}
interface Facets {
  colors: Record<string, number>
}

const posts = createClient({ adapter: memoryAdapter({}) }).collection<Post>('/posts')

posts.search('lamp', { fields: { title: 3 } })
// @ts-expect-error: no such field
posts.search('lamp', { fields: { titel: 3 } })

expectTypeOf((await posts.page<Facets>()).meta).toEqualTypeOf<Facets | undefined>()
expectTypeOf((await posts.page()).meta).toEqualTypeOf<Row | undefined>()
expectTypeOf<ReturnType<Collection<Post>['page']>>().toEqualTypeOf<Promise<Page<Post>>>()

expectTypeOf(await posts.getMany([1, '2'])).toEqualTypeOf<(Entry<Post> | null)[]>()
