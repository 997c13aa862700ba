// Payload's REST API with no Next.js. Takes its settings and rows as JSON.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { postgresAdapter } from '@payloadcms/db-postgres'
import { buildConfig, getPayload, handleEndpoints } from 'payload'

const { origin, database, folder, rows } = JSON.parse(process.argv[2])

const anyone = () => true
const access = { create: anyone, read: anyone, update: anyone, delete: anyone }
const fields = () => [
  { name: 'title', type: 'text', required: true },
  { name: 'color', type: 'text' },
  { name: 'price', type: 'number', min: 0 },
  { name: 'description', type: 'text' },
]

const config = await buildConfig({
  secret: 'only-for-tests',
  telemetry: false,
  logger: { options: { level: 'fatal' } },
  typescript: { autoGenerate: false },
  admin: { importMap: { autoGenerate: false } },
  db: postgresAdapter({ pool: { connectionString: database } }),
  collections: [
    { slug: 'products', access, defaultSort: 'id', fields: fields() },
    { slug: 'nothing', access, fields: fields() },
    { slug: 'media', access, upload: { staticDir: `${folder}/media` }, fields: fields() },
  ],
})

const payload = await getPayload({ config })
for (const { id: _, ...data } of rows) await payload.create({ collection: 'products', data })

const { hostname, port } = new URL(origin)
const server = createServer(async (incoming, outgoing) => {
  const { method, headers, url } = incoming
  const sent = await buffer(incoming)
  const request = new Request(origin + url, { method, headers, body: sent.length ? sent : null })
  const response = await handleEndpoints({ config, request })
  outgoing.writeHead(response.status, Object.fromEntries(response.headers))
  outgoing.end(Buffer.from(await response.arrayBuffer()))
})
server.keepAliveTimeout = 600_000
server.listen(port, hostname)
