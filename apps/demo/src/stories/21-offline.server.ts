import type { Backend } from '../server/backend.ts'

const TITLES = ['Glaze the mugs', 'Order more clay', 'Fire the kiln', 'Pack the lamps']

export function serve(backend: Backend) {
  backend.mock({
    baseUrl: '/chores-api',
    data: { chores: TITLES.map((title, index) => ({ id: index + 1, title, isDone: false })) },
    validate: ({ title }) => String(title).length < 3 && { title: ['That title is too short.'] },
  })
}
