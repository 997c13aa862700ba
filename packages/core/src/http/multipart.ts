import { ApiBeeError, checkDepth, rejectArgument } from '../errors/errors.ts'
import type { Row } from '../identity/row.ts'
import { holdsFile, isFile } from '../query/files.ts'
import { kindOf } from '../query/kind.ts'

/**
 * How a server reads nested values from a form:
 * - `brackets`: `address[zip]`, `tags[]`, `lines[0][qty]`, as PHP and Rails do
 * - `dots`: `address.zip`, `tags` repeated, `lines[0]qty`, as Django REST framework does
 * - `wire`: as `brackets`, with what has no spelling as text in a JSON part named `$json`
 */
export type FormStyle = 'wire' | 'brackets' | 'dots'

type Part = [name: string, value: unknown]

/** The attributes as multipart form data if a file is among them, and otherwise `undefined`. */
export function multipartOf(attributes: Row, style: FormStyle): FormData | undefined {
  if (!holdsFile(attributes)) return undefined
  const form = new FormData()
  const unspelled: Part[] = []
  for (const [name, value] of partsOfObject(attributes, undefined, style, 0)) {
    if (isFile(value)) form.append(name, value)
    else if (typeof value !== 'object') form.append(name, textOf(value, style))
    else if (style === 'wire') unspelled.push([name, value])
    else if (value === null) form.append(name, '')
    else
      throw new ApiBeeError('unsupported', `${name} is empty, which a form with a file cannot say.`)
  }
  if (unspelled.length > 0) form.append('$json', JSON.stringify(Object.fromEntries(unspelled)))
  return form
}

/** One part for each file, scalar, `null`, and empty list or object. */
function partsOf(given: unknown, name: string, style: FormStyle, depth: number): Part[] {
  checkDepth('A form', depth)
  const value = hasToJson(given) ? given.toJSON() : given
  if (isLeaf(value)) return [[name, value]]
  const isList = Array.isArray(value)
  if (!isList && kindOf(value) !== 'Object') rejectArgument(name, 'JSON, a Date or a file', value)
  const parts = isList
    ? partsOfList(value, name, style, depth)
    : partsOfObject(value as Row, name, style, depth)
  return parts.length > 0 ? parts : [[name, isList ? [] : {}]]
}

function partsOfList(items: unknown[], name: string, style: FormStyle, depth: number): Part[] {
  const isFlat = items.every((item) => item !== null && isLeaf(item))
  const flatName = style === 'dots' ? name : `${name}[]`
  return items.flatMap((item, index) =>
    partsOf(item ?? null, isFlat ? flatName : `${name}[${index}]`, style, depth + 1),
  )
}

function partsOfObject(
  row: Row,
  name: string | undefined,
  style: FormStyle,
  depth: number,
): Part[] {
  return Object.entries(row)
    .filter(([, value]) => value !== undefined)
    .flatMap(([key, value]) => partsOf(value, nameWithin(name, key, style), style, depth + 1))
}

function nameWithin(parent: string | undefined, key: string, style: FormStyle): string {
  const isAmbiguous = /^$|[[\]]|^\$json$/.test(key) || (style === 'dots' && key.includes('.'))
  if (isAmbiguous) rejectArgument('A field beside a file', 'a name that a form can hold', key)
  if (parent === undefined) return key
  if (style !== 'dots') return `${parent}[${key}]`
  return parent.endsWith(']') ? parent + key : `${parent}.${key}`
}

// PHP takes the text "false" for true.
function textOf(value: unknown, style: FormStyle): string {
  return String(typeof value === 'boolean' && style === 'brackets' ? Number(value) : value)
}

function isLeaf(value: unknown): boolean {
  return value === null || isFile(value) || /^(string|number|boolean|bigint)$/.test(typeof value)
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function'
}
