/** A collection for the server to make. */
export interface ApiSpec {
  rows: number
  /** Milliseconds before each answer. */
  latency?: number
  /** How many requests it works on at once. The others wait in a queue. */
  workers?: number
  /** How many requests it accepts at once. The others get a 429. */
  accepts?: number
  /** After each read, this many rows are deleted from the top, or inserted there if negative. */
  shift?: number
}

export interface Product {
  href: string
  id: number
  title: string
  color: string
  price: number
}

export interface Envelope {
  entries: Product[]
  total_entries: number
  page: number
  per_page: number
}

/** The rows' ids run from `first` up to but not including `end`. */
export interface ApiState {
  first: number
  end: number
  requests: number
  inFlight: number
  mostInFlight: number
  refusals: number
}

export interface Api {
  /** The collection is at `/products` below this. */
  baseUrl: string
  state(): Promise<ApiState>
}

export const PER_PAGE = 100

/** Makes a fresh API on the benchmark's server. */
export async function openApi(origin: string, spec: ApiSpec): Promise<Api> {
  const response = await fetch(`${origin}/apis`, { method: 'POST', body: JSON.stringify(spec) })
  const baseUrl = `${origin}/apis/${await response.text()}`
  return { baseUrl, state: async () => (await fetch(baseUrl)).json() }
}

export function productOf(id: number): Product {
  const color = id % 2 ? 'red' : 'blue'
  return { href: `/products/${id}`, id, title: `Product number ${id}`, color, price: id % 997 }
}

/** A page as an app with no library would ask for it. */
export async function fetchPage(baseUrl: string, page: number): Promise<Envelope> {
  const response = await fetch(`${baseUrl}/products?page=${page}&per_page=${PER_PAGE}`)
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response.json()
}

export function nextPage({ page, per_page, total_entries }: Envelope): number | undefined {
  return page * per_page < total_entries ? page + 1 : undefined
}
