import { aggregate, type Collection, distinct, type Group } from '@api-bee/core'
import { expectTypeOf } from 'vitest'

interface Song {
  title: string
  plays?: number
  tags: string[]
  size: { width: number }
}

declare const songs: Collection<Song>
declare const listed: Song[]

expectTypeOf(aggregate(songs, { of: 'size.width' })).resolves.toEqualTypeOf<Group>()
expectTypeOf(aggregate(songs.fields('title'), { by: 'plays' })).resolves.toEqualTypeOf<Group[]>()
expectTypeOf(distinct(songs, 'tags')).resolves.toEqualTypeOf<string[]>()
expectTypeOf(distinct(listed, 'plays')).resolves.toEqualTypeOf<number[]>()

// @ts-expect-error There is no such field.
aggregate(songs, { by: 'genre' })
// @ts-expect-error There is no such field.
distinct(songs, 'genre')
