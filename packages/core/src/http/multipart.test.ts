import { createClient, type Dialect, httpAdapter } from '@api-bee/core'
import { expect, test } from 'vitest'
import { failureOf, serve } from '../../test/http-server.ts'
import { type FormStyle, multipartOf } from './multipart.ts'

const file = new File(['pixels'], 'lamp.png', { type: 'image/png' })

function spell(form: FormData | undefined): string {
  const parts = [...(form ?? [])].map(([name, value]) => `${name}=${(value as File).name ?? value}`)
  return parts.join(' ')
}

test('a create with a file goes as multipart', async () => {
  const server = await serve({ body: { id: 1, photo: '/files/1' } })
  const products = createClient({ adapter: httpAdapter(server) }).collection('/products')
  expect(await products.create({ title: 'Lamp', photo: file })).toMatchObject({ photo: '/files/1' })
  const [sent] = server.requests
  const headers = { 'content-type': `${sent?.headers['content-type']}` }
  const form = await new Response(sent?.body, { headers }).formData()
  expect(spell(form)).toBe('title=Lamp photo=lamp.png')
  expect(await (form.get('photo') as File).text()).toBe('pixels')
})

test('an update with a file that is answered with nothing reads the row', async () => {
  const server = await serve({ status: 204 }, { body: { id: 1, photo: '/files/1' } })
  const row = createClient({ adapter: httpAdapter(server) }).resource('/products/1')
  expect((await row.update({ photo: file })).photo).toBe('/files/1')
})

test('a dialect that sends only JSON refuses a file, and names its field', async () => {
  const dialect: Dialect = {
    connect: (transport) => ({
      create: (href, body, { signal }) => transport.request(href, { method: 'POST', body, signal }),
    }),
  }
  const server = await serve({})
  const api = createClient({ adapter: httpAdapter({ ...server, dialect }) })
  const error = await failureOf(api.collection('/products').create({ photo: file }))
  expect(error).toMatchObject({ code: 'unsupported', message: expect.stringMatching(/^photo/) })
  expect(server.requests).toEqual([])
})

test.each<[FormStyle, string]>([
  ['wire', 'on=false tags[]=a tags[]=b to[zip]=1 lines[0][scan]=lamp.png $json={"note":null}'],
  ['brackets', 'on=0 tags[]=a tags[]=b to[zip]=1 lines[0][scan]=lamp.png note='],
  ['dots', 'on=false tags=a tags=b to.zip=1 lines[0]scan=lamp.png note='],
])('the %s style spells nested values as %s', (style, expected) => {
  const row = { on: false, tags: ['a', 'b'], to: { zip: 1 }, lines: [{ scan: file }], note: null }
  expect(spell(multipartOf({ ...row, unset: undefined }, style))).toBe(expected)
})

test('a date goes as ISO text, and a row without a file is no form', () => {
  expect(spell(multipartOf({ at: new Date(0), file }, 'wire'))).toContain('at=1970-01-01T')
  expect(multipartOf({ at: new Date(0) }, 'wire')).toBeUndefined()
})

test('what a form would lose is refused', () => {
  const loop: Record<string, unknown> = { file }
  loop.self = loop
  expect(() => multipartOf({ file, tags: [] }, 'brackets')).toThrow('tags is empty')
  expect(() => multipartOf({ file, tags: new Set() }, 'wire')).toThrow('tags must be')
  expect(() => multipartOf({ file, 'a[b]': 1 }, 'wire')).toThrow('"a[b]"')
  expect(() => multipartOf(loop, 'wire')).toThrow('100 levels')
})
