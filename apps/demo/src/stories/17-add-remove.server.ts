import type { Backend } from '../server/backend.ts'

const titles = ['Glaze the teapots', 'Order more linen', 'Photograph the lamps', 'Oil the stools']

export function serve(backend: Backend) {
  backend.mock({
    baseUrl: '/workshop-api',
    data: { tasks: titles.map((title, index) => ({ id: index + 1, title })) },
    validate: ({ title }) => String(title).trim().length < 3 && 'A title needs three letters.',
  })
}
