import { ApiBeeError } from '@api-bee/core'
import { z } from 'zod'
import { declareFences, type Fence } from '../fence/declare.ts'
import type { Level, Limits, McpServerOptions } from './types.ts'

const MAX_ISSUES = 5

/** The options, checked and with their defaults. */
export interface Settings extends Limits, Pick<McpServerOptions, 'client' | 'identify' | 'audit'> {
  level: Level
  fences: Map<string, Fence>
}

export function readOptions(options: McpServerOptions): Settings {
  const checked = optionsSchema().safeParse(options)
  if (!checked.success) {
    const problems = describeIssues(checked.error.issues)
    throw new ApiBeeError('config', `createMcpServer cannot use its options. ${problems}`)
  }
  const { level, rateLimit, maxPerPage, maxTextLength, maxScanRows, timeout } = checked.data
  const { client, identify, audit } = options
  const fences = declareFences(options)
  return {
    client,
    identify,
    audit,
    fences,
    level,
    rateLimit,
    maxPerPage,
    maxTextLength,
    maxScanRows,
    timeout,
  }
}

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export function describeIssues(issues: readonly Issue[]): string {
  const sentences = issues.slice(0, MAX_ISSUES).map(({ path = [], message }) => {
    const place = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
    return place === '' ? `${message}.` : `${place}: ${message}.`
  })
  return sentences.join(' ')
}

// Every object is strict, because a misspelt fence would otherwise be no fence.
function optionsSchema() {
  const text = z.string().min(1)
  const callback = z.custom((value) => typeof value === 'function', 'Expected a function')
  const kind = z.enum(['one-to-one', 'many-to-one', 'one-to-many', 'many-to-many'])
  const collection = z.strictObject({
    href: text,
    description: z.string().optional(),
    fields: z.union([z.array(text), z.record(text, z.string())], 'Expected the visible fields'),
    large: z.array(text).optional(),
    writable: z.array(text).optional(),
    where: z.record(text, z.unknown()).optional(),
    tenant: text.optional(),
    search: z.union([z.boolean(), z.array(text).min(1)]).optional(),
    links: z.record(text, z.union([text, z.strictObject({ to: text, kind })])).optional(),
    rowsAt: z.array(text).optional(),
  })
  const action = z.strictObject({
    description: text,
    level: z.enum(['read', 'write', 'admin']).optional(),
    collection: text.optional(),
    input: z
      .custom((value) => Object(value)['~standard']?.jsonSchema, 'Expected a schema, as from Zod 4')
      .optional(),
    run: callback,
  })
  return z.strictObject({
    client: z.custom((value) => Object(value).collection, 'Expected the result of createClient'),
    collections: z.record(text, collection),
    level: z.enum(['read', 'write', 'admin']).default('read'),
    actions: z.record(z.string().regex(/^[\w-]{1,64}$/), action).optional(),
    identify: callback.optional(),
    audit: callback.optional(),
    rateLimit: z.union([z.int().min(1), z.literal(Infinity)]).default(60),
    maxPerPage: z.int().min(1).max(1000).default(100),
    maxTextLength: z.int().min(500).default(8000),
    maxScanRows: z.union([z.int().min(1), z.literal(Infinity)]).optional(),
    timeout: z.int32().min(1).default(30_000),
    cursorSecret: z.string().min(32).optional(),
    widget: z
      .strictObject({
        html: z.union([text, callback]),
        uri: z.string().startsWith('ui://').optional(),
        ui: z.looseObject({}).optional(),
      })
      .optional(),
    name: text.optional(),
    version: text.optional(),
  })
}
