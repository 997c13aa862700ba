import type { Capabilities } from '@api-bee/core'
import { z } from 'zod'
import { capabilitiesOf, openFences, reaches } from '../fence/access.ts'
import { type Fence, relationsOf } from '../fence/declare.ts'
import { comparablePaths, OPERATORS } from '../fence/query.ts'
import { enter } from '../fence/rows.ts'
import { isSearchable } from '../fence/search.ts'
import { type Call, defineTool, type Tool } from './tool.ts'

export function catalogTools(): Tool[] {
  return [
    defineTool({
      name: 'list_collections',
      title: 'List collections',
      level: 'read',
      description: 'Lists the collections that you can use, and how they are related. Start here.',
      annotations: { readOnlyHint: true, openWorldHint: false },
      input: z.strictObject({}),
      run(_, call) {
        const collections = openFences(call).map(({ name, description }) => ({ name, description }))
        return { text: JSON.stringify({ collections, relations: openRelations(call) }) }
      },
    }),
    defineTool({
      name: 'describe_collection',
      title: 'Describe a collection',
      level: 'read',
      description: "Gives a collection's fields and relations, and the queries that it supports.",
      annotations: { readOnlyHint: true, openWorldHint: false },
      input: z.strictObject({ collection: z.string() }),
      async run({ collection }, call) {
        const fence = enter(call, collection)
        const can = await capabilitiesOf(call, fence)
        const text = JSON.stringify(describe(call, fence, can))
        return { text, meta: { 'api-bee/capabilities': throughTools(call, fence, can) } }
      },
    }),
  ]
}

function describe(call: Call, fence: Fence, can: Capabilities) {
  const { name, description } = fence
  const { settings, caller } = call
  const mayWrite = reaches(settings.level, 'write') && reaches(caller.level ?? 'admin', 'write')
  const linked = comparablePaths(fence).filter((path) => !fence.fields.has(path))
  return {
    name,
    description,
    fields: [...fence.fields].map(([field, about]) => ({
      name: field,
      description: about || undefined,
      onlyInGetRows: fence.large.includes(field) || undefined,
      writable: (mayWrite && fence.writable.includes(field)) || undefined,
    })),
    relations: openRelations(call).filter(({ from, to }) => from === name || to === name),
    linkedPaths: linked.length > 0 ? linked : undefined,
    operators:
      can.operators === true ? [...OPERATORS, '$and', '$or', '$not'] : (can.operators ?? []),
    orderBy: can.orderBy ?? false,
    include: can.include ?? false,
    search: isSearchable(fence, can) || undefined,
    maxPerPage: maxPerPageOf(call, can),
  }
}

function maxPerPageOf({ settings }: Call, can: Capabilities): number {
  return Math.min(settings.maxPerPage, can.maxPerPage ?? Infinity)
}

function openRelations(call: Call) {
  const fences = openFences(call)
  return relationsOf(fences).filter(({ to }) => fences.some(({ name }) => name === to))
}

/** What `mcpAdapter` can do with a collection, given what the API behind it can. */
function throughTools(call: Call, fence: Fence, can: Capabilities): Capabilities {
  const [first = 'page', ...others] = can.paging ?? []
  // Where the API has numbered pages, our cursor only holds a number, and must not be trusted for gaps.
  const isNumbered = others.includes('page') || others.includes('offset')
  const follows = first === 'link' || (first === 'cursor' && !isNumbered)
  const maxPerPage = maxPerPageOf(call, can)
  return {
    paging: follows ? [first, 'page'] : ['page'],
    operators: can.operators,
    orderBy: can.orderBy,
    include: can.include,
    fields: true,
    search: isSearchable(fence, can) || undefined,
    maxPerPage,
    fixedPerPage: (can.fixedPerPage ?? Infinity) <= maxPerPage ? can.fixedPerPage : undefined,
    concurrency: can.concurrency,
    retries: can.retries,
  }
}
