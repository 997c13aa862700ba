const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|[^ \t\r\n]/gs

/** What may come next. */
type Expected = 'value' | 'firstItem' | 'key' | 'firstKey' | 'colon' | 'separator'

/**
 * Says where text stops being JSON, or nothing if it is JSON. The platform's own message differs
 * between engines, often has no position, and quotes the body.
 */
export function findJsonFault(text: string): string | undefined {
  const closers: string[] = []
  let expected: Expected = 'value'
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const next = advance(expected, token, closers)
    if (!next) return `unexpected ${nameOf(token)} at ${placeOf(text, index)}`
    expected = next
  }
  const isComplete = expected === 'separator' && closers.length === 0
  return isComplete ? undefined : `unexpected end at ${placeOf(text, text.length)}`
}

function advance(expected: Expected, token: string, closers: string[]): Expected | undefined {
  const mayClose = expected === 'separator' || expected === 'firstItem' || expected === 'firstKey'
  if (mayClose && token === closers.at(-1)) {
    closers.pop()
    return 'separator'
  }
  switch (expected) {
    case 'key':
    case 'firstKey':
      return token.startsWith('"') && isScalar(token) ? 'colon' : undefined
    case 'colon':
      return token === ':' ? 'value' : undefined
    case 'separator':
      if (token !== ',' || closers.length === 0) return undefined
      return closers.at(-1) === '}' ? 'key' : 'value'
    default:
      return startValue(token, closers)
  }
}

function startValue(token: string, closers: string[]): Expected | undefined {
  if (token !== '{' && token !== '[') return isScalar(token) ? 'separator' : undefined
  closers.push(token === '{' ? '}' : ']')
  return token === '{' ? 'firstKey' : 'firstItem'
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token)
    return true
  } catch {
    return false
  }
}

// Text is not quoted, since it may be private.
function nameOf(token: string): string {
  return token.startsWith('"') ? 'text' : `"${token.slice(0, 12)}"`
}

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split('\n')
  return `line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1} (position ${index})`
}
