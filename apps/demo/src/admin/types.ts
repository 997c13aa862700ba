export const statuses = ['open', 'paid', 'shipped', 'cancelled'] as const

export interface Order {
  id: number
  customer: number
  item: string
  note: string
  status: (typeof statuses)[number]
  total: number
  /** What the server says of the uploaded file, if there is one. */
  invoice: unknown
}

export interface Customer {
  id: number
  name: string
}

/** What the list's envelope has beside its rows. */
export interface OrdersMeta {
  facets: Partial<Record<Order['status'], number>>
}

/** What the form sends. */
export interface Draft {
  total: number
  note: string
  invoice: File | undefined
}
