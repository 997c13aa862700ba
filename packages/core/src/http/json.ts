// Partly spelled out, which lets V8 skip through the text.
const SIXTEEN_DIGITS = /\d\d\d\d\d\d\d\d\d{8}/
// A string is one token, so digits inside it are left alone. The last may lack its end.
const STRING_OR_WORD = /"[^"\\]*(?:\\.[^"\\]*)*"?|[\w.+-]+/g

const LARGE_TEXT = 100_000
const MAX_BRACKETS = 500

/** `JSON.parse`, except that integers beyond 2^53 stay exact, as text. */
export function parseExactly(text: string): unknown {
  return JSON.parse(SIXTEEN_DIGITS.test(text) ? text.replace(STRING_OR_WORD, quoteIfUnsafe) : text)
}

/** Megabytes of brackets would take minutes to parse. A small body is left to the client's check. */
export function nestsTooDeep(text: string): boolean {
  if (text.length <= LARGE_TEXT) return false
  let inString = false
  let depth = 0
  for (let index = 0; index < text.length && depth <= MAX_BRACKETS; index++) {
    const char = text[index]
    if (char === '\\') index++
    else if (char === '"') inString = !inString
    else if (inString) continue
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
  }
  return depth > MAX_BRACKETS
}

function quoteIfUnsafe(token: string): string {
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token
}
