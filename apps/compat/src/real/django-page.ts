import { type Client, createClient, httpAdapter } from '@api-bee/core'
import { auto, django } from '@api-bee/core/dialects'

declare global {
  var connectShop: (dialect: 'django' | 'auto', withToken?: boolean) => Client
}

globalThis.connectShop = (name, withToken = true) => {
  const token = () => ({ 'X-CSRFToken': /csrftoken=([^;]+)/.exec(document.cookie)?.[1] })
  const dialect = { django, auto }[name]()
  return createClient({
    adapter: httpAdapter({ baseUrl: '/api', dialect, headers: withToken ? token : {} }),
  })
}
