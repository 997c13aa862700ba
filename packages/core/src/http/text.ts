import type { Fail } from './failure.ts'

const ENCODING_BY_FIRST_BYTE: Record<number, string> = {
  239: 'utf-8',
  254: 'utf-16be',
  255: 'utf-16le',
}
// Text in these is valid UTF-8 too, with another meaning.
const PASSES_FOR_UTF_8 = /^(utf-?16|iso-2022)/i

/** A body as text, or `undefined` if its bytes fit no encoding that it names. It never garbles. */
export async function readText(
  response: Response,
  maxBytes: number,
  fail: Fail,
): Promise<string | undefined> {
  const checkSize = (bytes: number) => {
    if (bytes > maxBytes) fail('limit', 'exceeds maxBodyBytes.')
  }
  if (response.body !== null) checkSize(Number(response.headers.get('content-length')))
  if (response.body?.getReader && typeof TextDecoder === 'function') {
    const bytes = await readBytes(response.body, checkSize)
    return decode(bytes, response.headers.get('content-type') ?? '')
  }
  // React Native has no streams, and jsdom no decoder, so the platform decodes.
  const text = await response.text()
  checkSize(text.length)
  return text.replace(/^\ufeff/, '')
}

async function readBytes(
  body: ReadableStream<Uint8Array>,
  checkSize: (bytes: number) => void,
): Promise<Uint8Array> {
  const reader = body.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length
    checkSize(size)
    chunks.push(next.value)
  }
  return joined(chunks, size)
}

function joined(chunks: Uint8Array[], size: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array
  const bytes = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

function decode(bytes: Uint8Array, contentType: string): string | undefined {
  for (const encoding of encodingsOf(bytes[0], contentType)) {
    try {
      const decoder = new TextDecoder(encoding, { fatal: true })
      // Streaming is slower, but without it Node takes windows-1252 for Latin-1.
      return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode()
    } catch {
      // The bytes do not fit, or the platform lacks the encoding.
    }
  }
  return undefined
}

/** The encodings to try. JSON is UTF-8 by its standard, and many servers label it wrongly. */
function encodingsOf(firstByte: number | undefined, contentType: string): string[] {
  const marked = ENCODING_BY_FIRST_BYTE[firstByte ?? 0]
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1]
  if (declared === undefined) return [marked ?? 'utf-8']
  if (marked) return [marked, declared]
  return PASSES_FOR_UTF_8.test(declared) ? [declared] : ['utf-8', declared]
}
