import { seeded } from '../server/random.ts'
import type { Customer, Order } from './types.ts'

const places = ['Alder', 'Birch', 'Cedar', 'Hazel', 'Juniper', 'Larch', 'Rowan', 'Willow']
const trades = ['Bakery', 'Books', 'Café', 'Hotel', 'Studio']
const materials = ['Brass', 'Cork', 'Elm', 'Glass', 'Linen', 'Oak']
const things = ['bench', 'clock', 'lamp', 'mirror', 'shelf', 'stool', 'tray']
const notes = ['', '', '', '', 'Gift wrap', 'Leave at the door', 'Ring first, "twice"']
const likelyStatuses = ['open', 'open', 'paid', 'paid', 'shipped', 'shipped', 'cancelled'] as const

const ORDER_COUNT = 240
const FIRST_ID = 1001

export const customers: Customer[] = places
  .flatMap((place) => trades.map((trade) => `${place} ${trade}`))
  .map((name, index) => ({ id: index + 1, name }))

export const orders: Order[] = Array.from({ length: ORDER_COUNT }, (_, index) => {
  const { between, pick } = seeded(index + 1)
  const isNewest = index === ORDER_COUNT - 1
  return {
    id: FIRST_ID + index,
    customer: pick(customers).id,
    item: `${pick(materials)} ${pick(things)}`,
    // A spreadsheet would take this note for a formula.
    note: isNewest ? '=1+1' : pick(notes),
    status: isNewest ? 'open' : pick(likelyStatuses),
    total: between(12, 900),
    invoice: null,
  }
})
