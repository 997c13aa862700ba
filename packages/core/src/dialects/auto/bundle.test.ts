import { build } from 'esbuild'
import { expect, test } from 'vitest'
import * as dialects from '../index.ts'

test('a bundle of every other dialect has none of auto()', async () => {
  const names = Object.keys(dialects).filter((name) => name !== 'auto')
  const { metafile } = await build({
    stdin: { contents: `export { ${names} } from '../index.ts'`, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const bundled = Object.entries(Object.values(metafile.outputs)[0]?.inputs ?? {})
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path)
  expect(bundled.some((path) => path.includes('dialects/presets/'))).toBe(true)
  expect(bundled.filter((path) => path.includes('dialects/auto/'))).toEqual([])
})
