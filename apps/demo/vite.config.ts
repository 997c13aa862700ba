import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import react from '@vitejs/plugin-react'
import { defaultClientConditions, defineConfig, type Plugin } from 'vite'
import { propsTables } from './props/plugin.ts'

export default defineConfig({
  // Relative addresses let the build run under any path.
  base: './',
  plugins: [react(), mswWorker(), propsTables()],
  resolve: {
    conditions: ['@api-bee/source', ...defaultClientConditions],
    dedupe: ['react', 'react-dom', '@tanstack/react-query', 'msw'],
  },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  // The mock server is part of the page, and is much of its weight.
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      output: { codeSplitting: { groups: [{ name: 'msw', test: /node_modules[\\/]msw[\\/]/ }] } },
    },
  },
})

/** Serves and emits MSW's worker from the installed package, so that the two always match. */
function mswWorker(): Plugin {
  const fileName = 'mockServiceWorker.js'
  const source = readFileSync(createRequire(import.meta.url).resolve(`msw/${fileName}`))
  return {
    name: 'msw-worker',
    configureServer(server) {
      server.middlewares.use(`/${fileName}`, (_request, response) => {
        response.setHeader('content-type', 'text/javascript')
        response.end(source)
      })
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName, source })
    },
  }
}
