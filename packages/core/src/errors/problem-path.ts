type Json = Record<string, unknown>

const FIELD_KEYS = ['field', 'param', 'propertyPath', 'property', 'attribute']
/** What Django, Rails and Zod file a message under when it is about no one field. */
const NO_FIELD = /^(non_field_errors|__all__|base|_errors)$/
const REQUEST_PART = /^(body|query|path|header|cookie)$/

/**
 * The dotted path of the field that a problem names, or `''`. Outside a list of problems, `path`
 * and `name` are the request's URL and the error's class.
 */
export function fieldNamedIn(problem: Json, isListed: boolean): string {
  const source: Json = Object(problem.source)
  const extensions: Json = Object(problem.extensions)
  const pointer = source.pointer ?? problem.pointer
  if (typeof pointer === 'string') return fromPointer(pointer)
  if (Array.isArray(problem.loc)) return fromLocation(problem.loc)

  // OData parts its paths with slashes.
  if (typeof problem.target === 'string') return joinPath(problem.target.split('/'))

  const names = [...FIELD_KEYS.map((key) => problem[key]), extensions.field, source.parameter]
  // GraphQL's `path` leads into the answer, and not into the input.
  if (isListed && !('locations' in problem)) names.push(problem.path)
  if (isListed && 'reason' in problem) names.push(problem.name)
  const name = names.find((each) => typeof each === 'string' || Array.isArray(each))
  return name === undefined ? '' : joinPath([name].flat())
}

/** One spelling for `['lines', 0, 'qty']`, `lines[0].qty`, `lines[0][qty]` and `$.lines.0.qty`. */
export function joinPath(parts: readonly unknown[]): string {
  const names = parts.map((part) => String(Object(part).key ?? part))
  if (NO_FIELD.test(names.at(-1) ?? '')) names.pop()
  return names
    .join('.')
    .replace(/\[([^\][]*)\]/g, '.$1')
    .replace(/^\$(\.|$)|^\.|\.$/g, '')
}

/** A JSON Pointer. In JSON:API it starts at the document, above the row's fields. */
function fromPointer(pointer: string): string {
  const inRow = pointer
    .replace(/^#/, '')
    .replace(/^\/data\/relationships\/([^/]+).*/, '/$1')
    .replace(/^\/data(\/attributes)?(?=\/|$)/, '')
  const names = inRow.split('/').filter(Boolean)
  return joinPath(names.map((name) => name.replaceAll('~1', '/').replaceAll('~0', '~')))
}

/** FastAPI's `loc` starts with the part of the request. */
function fromLocation(location: unknown[]): string {
  return joinPath(REQUEST_PART.test(String(location[0])) ? location.slice(1) : location)
}
