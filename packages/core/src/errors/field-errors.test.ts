import { ApiBeeError, fieldErrors, httpAdapter } from '@api-bee/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { failureOf, serve } from '../../test/http-server.ts'
import { describe } from './errors.ts'

const of = (body: unknown) =>
  fieldErrors(new ApiBeeError('validation', 'POST /a failed.', { body }))
const message = 'Too short'

test.each<[string, unknown]>([
  ['Django', { address: { zip: [message] } }],
  ['Rails', { 'address.zip': [message] }],
  ['Rails, wrapped', { errors: { 'address.zip': [message] } }],
  ['Rails, in detail', { errors: { 'address.zip': [{ error: message, count: 5 }] } }],
  ['Laravel', { message: 'Invalid data.', errors: { 'address.zip': [message] } }],
  ['ASP.NET', { title: 'Invalid', status: 400, errors: { '$.address.zip': [message] } }],
  ['WordPress', { message: 'No', data: { status: 400, params: { 'address[zip]': message } } }],
  ['WordPress, bare', { code: 'x', message: 'No', data: { params: { 'address[zip]': message } } }],
  ['OData', { error: { message: 'Several', details: [{ message, target: 'address/zip' }] } }],
  ['OData, one field', { error: { code: '400', message, target: 'address.zip' } }],
  ['Stripe', { error: { message, param: 'address[zip]' } }],
  [
    'Payload',
    { errors: [{ message: 'No', data: { errors: [{ path: 'address.zip', message }] } }] },
  ],
  [
    'Strapi',
    {
      data: null,
      error: { message: 'No', details: { errors: [{ path: ['address', 'zip'], message }] } },
    },
  ],
  ['Directus', { errors: [{ message, extensions: { field: 'address.zip', code: 'X' } }] }],
  ['FastAPI', { detail: [{ loc: ['body', 'address', 'zip'], msg: message, type: 'x' }] }],
  [
    'JSON:API',
    {
      errors: [
        { title: 'No', detail: message, source: { pointer: '/data/attributes/address/zip' } },
      ],
    },
  ],
  ['GitHub', { message: 'Failed', errors: [{ field: 'address.zip', code: 'custom', message }] }],
  ['problem+json', { title: 'No', errors: [{ detail: message, pointer: '#/address/zip' }] }],
  [
    'problem+json, of 2016',
    { title: 'No', 'invalid-params': [{ name: 'address.zip', reason: message }] },
  ],
  ['Spring', { path: '/a', errors: [{ field: 'address.zip', defaultMessage: message }] }],
  ['Standard Schema', [{ message, path: ['address', { key: 'zip' }] }]],
])('reads the shape of %s', (_name, body) => {
  expect(of(body)).toEqual({ fields: { 'address.zip': [message] }, messages: [] })
})

test.each<[unknown, object, string[]?]>([
  [
    { title: ['a', 'b'], message: ['c'], non_field_errors: ['d'] },
    { title: ['a', 'b'], message: ['c'] },
    ['d'],
  ],
  [{ lines: [{}, { qty: ['a'] }] }, { 'lines.1.qty': ['a'] }],
  [{ errors: { base: ['a'], name: 'b' } }, { name: ['b'] }, ['a']],
  [{ errors: ['a', 'b'] }, {}, ['a', 'b']],
  [{ message: '[DueDate]: Required', url: '' }, { due_date: ['Required'] }],
  [{ errors: [{ field: 'title', code: 'missing_field' }] }, { title: ['missing_field'] }],
  [{ data: { status: 400, params: ['title'] } }, { title: ['Required'] }],
  [{ errors: [{ detail: 'a', source: { pointer: '/data' } }] }, {}, ['a']],
  [
    { errors: [{ detail: 'a', source: { pointer: '/data/relationships/shop/data' } }] },
    { shop: ['a'] },
  ],
  [{ errors: [{ message: 'a', path: ['createPost'], locations: [] }] }, {}, ['a']],
  [{ statusCode: 400, message: ['a'], error: 'Bad Request' }, {}, ['a']],
  [{ detail: 'a' }, {}, ['a']],
  [{ code: '23505', message: 'a', details: 'Key exists', hint: null }, {}, ['a']],
  [{ reason: 'odd', at: 3 }, {}, ['POST /a failed.']],
  ['<html>', {}, ['POST /a failed.']],
])('sorts %j', (body, fields, messages = []) => {
  expect(of(body)).toEqual({ fields, messages })
})

test('keeps a field named __proto__ a field', () => {
  const { fields } = of(JSON.parse('{"errors":{"__proto__":["a"],"constructor":["b"]}}'))
  expect(Object.entries(fields)).toEqual([
    ['__proto__', ['a']],
    ['constructor', ['b']],
  ])
})

test('gives the message of any other error, and nothing for none', () => {
  expect(fieldErrors(new Error('Down'))).toEqual({ fields: {}, messages: ['Down'] })
  expect(fieldErrors('Down').messages).toEqual(['Down'])
  expect(fieldErrors(null)).toEqual({ fields: {}, messages: [] })
})

test('has something to show for any body', () => {
  const key = fc.constantFrom('errors', 'error', 'data', 'message', 'path', 'loc', 'source', 'a')
  const property = fc.property(fc.anything({ key }), (body) => {
    const { fields, messages } = of(body)
    const all = [...Object.values(fields).flat(), ...messages]
    return all.length > 0 && all.every((text) => typeof text === 'string')
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test("an error's message names the field", async () => {
  const server = await serve({ status: 400, body: { title: ['May not be blank.'] } })
  const error = await failureOf(httpAdapter(server).post('/a', {}))
  expect(error.message).toBe('POST /a returned 400: title: May not be blank.')
})

test('a message names only the first keys of a large object', () => {
  const large = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`k${index}`, 1]))
  expect(describe(large)).toMatch(/^\{ k0, .*k11, and 1988 more \}$/)
})
