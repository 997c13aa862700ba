import {
  type Group,
  type GroupRequest,
  isApiBeeError,
  type Row,
  type Transport,
} from '@api-bee/core'
import { hrefOf, pathOf } from '../rows/paths.ts'

interface Column {
  type: string
  targetClass?: string
}

const KEY_TYPES: readonly unknown[] = ['String', 'Number', 'Boolean', 'Pointer']
const MEASURES = ['sum', 'avg', 'min', 'max']

/**
 * Lets the database group a whole class, or returns `undefined` if its answer would not be right.
 * Parse's pipelines need the master key, and on PostgreSQL they misread filters and date parts.
 */
export async function groupOnServer(
  transport: Transport,
  href: string,
  request: GroupRequest,
): Promise<Group[] | undefined> {
  const { of, by, interval, signal } = request
  if (interval || !isWholeClass(href, request)) return undefined

  const { className } = pathOf(href)
  const columns = await readColumns(transport, className, signal)
  if (!columns) return undefined
  const keyColumn = by === undefined ? undefined : columns.get(by)
  if (of && columns.get(of)?.type !== 'Number') return undefined
  if (by && !KEY_TYPES.includes(keyColumn?.type)) return undefined

  const params = { pipeline: JSON.stringify([{ $group: groupStage(request, keyColumn) }]) }
  const { body } = await transport.request(`/aggregate/${className}`, { params, signal })
  return (body as { results: Row[] }).results.map((result) => toGroup(result, keyColumn))
}

function isWholeClass(href: string, { query, params }: GroupRequest): boolean {
  const narrowings = [query?.where, query?.search, params]
  return href === hrefOf(pathOf(href).className) && narrowings.every((part) => part === undefined)
}

async function readColumns(transport: Transport, className: string, signal?: AbortSignal) {
  try {
    const { body } = await transport.request(`/schemas/${className}`, { signal })
    return new Map(Object.entries((body as { fields: Record<string, Column> }).fields))
  } catch (error) {
    // The class has no rows yet.
    if (isApiBeeError(error) && error.status === 400) return undefined
    throw error
  }
}

// Parse reads a result under the type of the column that has its name, so these are unlikely ones.
function groupStage({ of, by }: GroupRequest, keyColumn: Column | undefined): Row {
  const stage: Row = { _id: by ? `$${by}` : null, count__: { $sum: 1 } }
  if (of) for (const name of MEASURES) stage[`${name}__`] = { [`$${name}`]: `$${of}` }
  // On MongoDB, Parse reports the key '' as null.
  if (keyColumn?.type === 'String') stage.text__ = { $max: `$${by}` }
  return stage
}

function toGroup(result: Row, keyColumn: Column | undefined): Group {
  const key = result.text__ ?? result.objectId ?? null
  const targetClass = keyColumn?.targetClass
  return {
    key: targetClass && key !== null ? { href: hrefOf(targetClass, `${key}`) } : key,
    count: result.count__,
    sum: result.sum__ ?? 0,
    average: result.avg__ ?? null,
    min: result.min__ ?? null,
    max: result.max__ ?? null,
  } as Group
}
