const { TestEnvironment } = require('jest-environment-jsdom')

/** jsdom with Node's `fetch` and nothing more: answers are streams, and there is no TextDecoder. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup()
    Object.assign(this.global, { fetch, Headers, AbortController, AbortSignal })
  }
}
