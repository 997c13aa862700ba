import { createClient, httpAdapter } from '@api-bee/core'
import { fetch } from 'whatwg-fetch' // React Native's own

export const createApi = (baseUrl: string) =>
  createClient({ adapter: httpAdapter({ baseUrl, fetch }) })
