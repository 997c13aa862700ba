import type { Entry, Row } from '@api-bee/core'
import type { StandardSchemaWithJSON } from '@modelcontextprotocol/server'
import { z } from 'zod'
import { clientOf } from '../fence/access.ts'
import { hrefOf, isObject } from '../fence/json.ts'
import { type Found, targetRow } from '../fence/rows.ts'
import { show, showLinked } from '../fence/show.ts'
import { refuse } from '../server/refusal.ts'
import type { McpAction } from '../server/types.ts'
import { type Call, defineTool, type Tool } from './tool.ts'

interface ActionInput {
  href?: string
  input: unknown
}

export function actionTool(name: string, action: McpAction): Tool {
  const { description, collection, level = 'write' } = action
  return defineTool({
    name,
    level,
    collection,
    description,
    annotations: { readOnlyHint: level === 'read' },
    input: withHref(action.input ?? z.strictObject({}), collection),
    async run({ href, input }, call) {
      const target = href === undefined ? undefined : await targetRow(call, href, collection)
      const { caller, signal, progress } = call
      const returned = await action.run({
        input,
        caller,
        signal,
        progress,
        client: clientOf(call),
        refuse: (message) => refuse('invalid_argument', message),
        row: target?.row as Entry,
      })
      const result = target ? showResult(call, target, returned) : returned
      const text = typeof result === 'string' ? result : (JSON.stringify(result) ?? 'Done.')
      return { text, meta: { 'api-bee/result': result }, rows: target ? 1 : 0 }
    },
  })
}

/** The row that was acted on has passed its fence. Any other row has yet to. */
function showResult(call: Call, { fence, href }: Found, result: unknown): unknown {
  const isTarget = isObject(result) && hrefOf(result) === href
  return isTarget ? show(call, fence, result) : showLinked(call, fence, result)
}

/** An action's own schema, with the `href` of a row beside its fields if it acts on one. */
function withHref(
  schema: StandardSchemaWithJSON,
  collection: string | undefined,
): StandardSchemaWithJSON<unknown, ActionInput> {
  const own = schema['~standard']
  const listed: typeof own.jsonSchema.input = (options) => {
    const json = own.jsonSchema.input(options)
    if (!collection) return json
    const href = { type: 'string', description: `The href of a row of ${collection}.` }
    const required = ['href', ...((json.required as string[] | undefined) ?? [])]
    return { ...json, properties: { ...(json.properties as Row), href }, required }
  }
  return {
    '~standard': {
      version: 1,
      vendor: 'api-bee',
      jsonSchema: { input: listed, output: listed },
      async validate(given) {
        const { href, ...rest } = given as Row
        if (collection && typeof href !== 'string') {
          return { issues: [{ path: ['href'], message: `Expected a row of ${collection}` }] }
        }
        const checked = await own.validate(collection ? rest : given)
        if (checked.issues) return checked
        return { value: { input: checked.value, ...(collection && { href: href as string }) } }
      },
    },
  }
}
