import { isRow } from '../../query/json.ts'
import { type DialectOptions, type Style, withOptions } from '../style/options.ts'

/** A style or preset, and how a user calls it. */
export interface Base {
  /** Its export from `@api-bee/core/dialects`. */
  name: string
  /** The options of its own that give `style`. */
  arguments?: Record<string, unknown>
  style: Style
}

/** A dialect as data, so that what `auto()` runs is what it tells the user to paste. */
export interface Recipe {
  base: Base
  options: DialectOptions
}

/** The source text of the functions among a recipe's options. */
const SOURCE = Symbol('source')

export function styleOf({ base, options }: Recipe): Style {
  return withOptions(base.style, options)
}

/** The recipe as an expression that is valid in TypeScript and JavaScript alike. */
export function sourceOf({ base, options }: Recipe): string {
  const given = literal({ ...base.arguments, ...options })
  const isOptional = base.name !== 'defineDialect'
  return `${base.name}(${given === '{}' && isOptional ? '' : given})`
}

/** A function for a recipe. A minifier rewrites its own text, so that is given beside it. */
export function withSource<F extends object>(run: F, source: string): F {
  return Object.assign(run, { [SOURCE]: source })
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'function') return (value as unknown as { [SOURCE]: string })[SOURCE]
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (!isRow(value)) return String(value)
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${key}: ${literal(member)}`)
  return members.length ? `{ ${members.join(', ')} }` : '{}'
}

/** The names come from a server, and must stay text in the user's program. */
function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")
  return `'${escaped}'`
}
