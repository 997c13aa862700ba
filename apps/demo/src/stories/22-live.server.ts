import type { Row } from '@api-bee/core'
import type { Backend } from '../server/backend.ts'

const TITLES = ['Clay teapot', 'Honey lamp', 'Sage planter', 'Teal carafe', 'Plum clock']

export function serve(backend: Backend) {
  const lots = TITLES.map((title, index) => ({ id: index + 1, title, bid: 20 + index * 5 }))
  const { store } = backend.mock({
    baseUrl: '/auction-api',
    data: { lots },
    validate: ({ bid }) => Number(bid) > 500 && { bid: ['That is over your limit of $500.'] },
  })
  let turn = 0
  backend.every(1200, () => {
    const href = `/lots/${((turn++ * 3) % TITLES.length) + 1}`
    const bid = Math.min(Number((store.get(href, {}) as Row).bid) + 1, 500)
    store.update(href, { bid })
    backend.push({ type: 'update', row: { href, bid } })
  })
}
