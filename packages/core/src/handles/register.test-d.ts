import {
  createClient,
  type Entry,
  memoryAdapter,
  type RegisteredClient,
  type Row,
  resumeWalker,
} from '@api-bee/core'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Summary {
  title: string
}
interface Book extends Summary {
  blurb: string
}

declare module '@api-bee/core' {
  interface Register {
    '/books': { summary: Summary; full: Book }
    '/shelves/': { full: { width: number } }
    '/authors': { full: { name: string } }
    client: typeof api
  }
}

const api = createClient({ adapter: memoryAdapter({}), expose: ['action'] })

// The registered client has its exposed methods.
expectTypeOf<ReturnType<RegisteredClient['action']>>().toEqualTypeOf<Row>()

// A registered list has the summary, or else the full row.
const [entry] = (await api.collection('/books').page()).entries
expectTypeOf(entry?.title).toEqualTypeOf<string | undefined>()
// @ts-expect-error: a summary has no blurb
entry?.blurb
expectTypeOf((await api.collection('/authors').first())?.name).toEqualTypeOf<string | undefined>()

// A row under it has the full type, by href or by entry.
expectTypeOf(await api.resource('/books/1').load()).toEqualTypeOf<Entry<Book>>()
if (entry) expectTypeOf(await api.resource(entry).get('blurb')).toEqualTypeOf<string>()
declare const id: string
expectTypeOf(await api.resource(`/books/${id}`).load()).toEqualTypeOf<Entry<Book>>()

// Queries are typed by it.
api.collection('/books').where({ title: 'Emma' }).orderBy('-title')
api.collection('/books').where({ blurb: { $contains: 'love' } })
// @ts-expect-error: no such field
api.collection('/books').orderBy('titel')

// A trailing slash is allowed for.
expectTypeOf(await api.resource(`/shelves/${id}/`).get('width')).toEqualTypeOf<number>()
const shelf = await api.collection('/shelves/').first()
if (shelf) expectTypeOf(await api.resource(shelf).get('width')).toEqualTypeOf<number>()

// Other paths stay untyped.
expectTypeOf(await api.collection('/other').toArray()).toEqualTypeOf<Entry<Row>[]>()
expectTypeOf(await api.resource('/books/1/reviews').load()).toEqualTypeOf<Entry<Row>>()
expectTypeOf(await api.resource(id).load()).toEqualTypeOf<Entry<Row>>()

// A type argument or a schema wins over it.
expectTypeOf(await api.collection<Book>('/books').toArray()).toEqualTypeOf<Entry<Book>[]>()
const schema = z.object({ year: z.string().transform(Number) })
expectTypeOf(await api.collection('/books', { schema }).toArray()).toEqualTypeOf<
  Entry<{ year: number }>[]
>()
expectTypeOf(await api.resource('/books/1', { schema }).get('year')).toEqualTypeOf<number>()

expectTypeOf(await resumeWalker(api, id, { schema }).next()).toEqualTypeOf<
  Entry<{ year: number }>[]
>()
