import { ApiBeeError } from '@api-bee/core'
import {
  RESOURCE_MIME_TYPE,
  registerAppResource,
  registerAppTool,
} from '@modelcontextprotocol/ext-apps/server'
import {
  McpServer,
  type RegisteredTool,
  type StandardSchemaWithJSON,
} from '@modelcontextprotocol/server'
import { ANONYMOUS, authorize, checkCaller, reaches } from '../fence/access.ts'
import { relationsOf } from '../fence/declare.ts'
import { actionTool } from '../tools/action.ts'
import { aggregateTool, scanLimitOf } from '../tools/aggregate.ts'
import { catalogTools } from '../tools/catalog.ts'
import { countTool } from '../tools/count.ts'
import { queryTool } from '../tools/query.ts'
import { rowTools } from '../tools/rows.ts'
import type { Tool } from '../tools/tool.ts'
import { answerCall } from './call.ts'
import { Refusal, refuse } from './refusal.ts'
import { readOptions, type Settings } from './settings.ts'
import { sharedState } from './shared.ts'
import type { Caller, CollectionServer, McpServerOptions, Widget } from './types.ts'

/**
 * An MCP server whose tools read, and at a higher `level` write, the declared collections.
 * Servers made with one `client` and `name` share their rate limit and accept each other's cursors.
 *
 * @example
 * const collections = { products: { href: '/products', fields: ['title', 'price'] } }
 * serveStdio(() => createMcpServer({ client, collections }))
 */
export function createMcpServer<Inputs>(options: McpServerOptions<Inputs>): CollectionServer
export function createMcpServer(options: McpServerOptions): CollectionServer {
  const settings = readOptions(options)
  const { name = 'api-bee', version = '1.0.0', collections, widget } = options
  const { limiter, secret } = sharedState(settings.client, name)
  const tools = allTools(options, settings, options.cursorSecret ?? secret)
  const served = tools.filter((tool) => reaches(settings.level, tool.level))

  const server = new McpServer({ name, version })
  const resourceUri = widget && registerWidget(server, widget)
  for (const tool of served) {
    const { title, description, annotations, output: outputSchema } = tool
    const config = {
      title,
      description,
      annotations,
      outputSchema,
      inputSchema: listedOnly(tool.input),
    }
    const answer = answerCall.bind(null, settings, limiter, tool)
    if (resourceUri && tool.name === 'query_collection') {
      registerAppTool(server, tool.name, { ...config, _meta: { ui: { resourceUri } } }, answer)
      continue
    }
    const registered = server.registerTool(tool.name, config, answer)
    if (tool.name === 'aggregate_rows') giveWayToAppTool(server, tool.name, registered)
  }

  return Object.assign(server, {
    describe() {
      const { level, fences, rateLimit, maxPerPage, maxTextLength, timeout } = settings
      return {
        level,
        tools: served.map((tool) => tool.name),
        limits: {
          rateLimit,
          maxPerPage,
          maxTextLength,
          maxScanRows: scanLimitOf(settings),
          timeout,
        },
        collections: JSON.parse(JSON.stringify(collections)),
        relations: relationsOf(fences.values()),
      }
    },
    wouldPermit(toolName: string, collection?: string, caller: Caller = ANONYMOUS) {
      try {
        const tool = tools.find((each) => each.name === toolName)
        if (!tool) refuse('not_found', `There is no tool named ${toolName}.`)
        authorize({ settings, caller: checkCaller(caller) }, tool, collection)
        return { permitted: true, reason: `${toolName} needs the ${tool.level} level.` }
      } catch (error) {
        if (error instanceof Refusal) return { permitted: false, reason: error.message }
        throw error
      }
    },
  })
}

function allTools(options: McpServerOptions, settings: Settings, secret: string): Tool[] {
  const { actions = {} } = options
  // Servers that have an action of this name keep it.
  const aggregates = Object.hasOwn(actions, 'aggregate_rows') ? [] : [aggregateTool(settings)]
  const tools = [
    ...catalogTools(),
    queryTool(settings, secret),
    countTool(),
    ...aggregates,
    ...rowTools(settings),
  ]
  for (const [name, action] of Object.entries(actions)) {
    if (tools.some((tool) => tool.name === name)) {
      throw new ApiBeeError('config', `actions.${name} has the name of a built-in tool.`)
    }
    if (action.collection && !settings.fences.has(action.collection)) {
      throw new ApiBeeError('config', `actions.${name}.collection is not one of collections.`)
    }
    tools.push(actionTool(name, action))
  }
  return tools
}

/** An app that registers a tool of this name gets its own, where the SDK would throw. */
function giveWayToAppTool(server: McpServer, name: string, builtIn: RegisteredTool): void {
  server.registerTool = new Proxy(server.registerTool, {
    apply(register, self, args) {
      if (args[0] === name) builtIn.remove()
      return Reflect.apply(register, self, args)
    },
  })
}

// The SDK lists the schema, and the call checks against it, so that a call with bad arguments is
// identified, counted and audited like any other.
function listedOnly(schema: StandardSchemaWithJSON): StandardSchemaWithJSON {
  const { jsonSchema } = schema['~standard']
  return {
    '~standard': { version: 1, vendor: 'api-bee', jsonSchema, validate: (value) => ({ value }) },
  }
}

function registerWidget(server: McpServer, widget: Widget): string {
  const { html, uri = 'ui://api-bee/widget.html', ui = {} } = widget
  registerAppResource(server, 'widget', uri, { _meta: { ui } }, async () => {
    const text = typeof html === 'string' ? html : await html()
    return { contents: [{ uri, mimeType: RESOURCE_MIME_TYPE, text, _meta: { ui } }] }
  })
  return uri
}
