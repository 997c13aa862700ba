// What browser.test.ts gives its page, as `window.apiBee`.
export { createClient } from '@api-bee/core'
export { parseAdapter, subscribe } from '@api-bee/parse'
