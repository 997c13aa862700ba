import { loadavg } from 'node:os'
import { parseArgs } from 'node:util'
import {
  renderDetails,
  renderMachine,
  renderSummary,
  renderTables,
  writeSection,
} from './harness/report.ts'
import type { Result } from './harness/result.ts'
import { runInChromium, runInNode } from './harness/run-suite.ts'
import { startServer } from './server/start.ts'

const IN_NODE = ['parallel', 'adaptive', 'serial', 'requests', 'drift', 'heap', 'memory']
const IN_CHROMIUM = ['infinite', 'virtual', 'writes']
const SUITES = [...IN_NODE, ...IN_CHROMIUM]
const USAGE = `Usage: pnpm bench [--write] [--profile] [suite...]

  suite      ${SUITES.join(', ')} (default: all)
  --write    put the figures of all suites into docs/performance.md
  --profile  leave a CPU profile of each suite in apps/bench/dist`

const { names, write, profile } = readArguments()
const server = await startServer()
const results: Result[] = []
try {
  for (const name of names) {
    try {
      const run = IN_NODE.includes(name) ? runInNode : runInChromium
      const result = await run(name, server.origin, profile)
      results.push(result)
      const load = `Load average: ${loadavg()[0]?.toFixed(1)}`
      const parts = [`## ${name}`, renderTables(result), renderDetails(result), load]
      console.log(`${parts.filter(Boolean).join('\n\n')}\n`)
      if (write && result.tables.length > 0) await writeSection(name, renderTables(result))
    } catch (error) {
      console.error(`## ${name}\n\nDid not finish: ${(error as Error).message}\n`)
      process.exitCode = 1
    }
  }
  console.log(`${renderMachine(results)}\n${renderSummary(results, names.length)}`)
  if (write) await writeSection('machine', renderMachine(results))
} finally {
  server.stop()
}

function readArguments(): { names: string[]; write: boolean; profile: boolean } {
  try {
    const flag = { type: 'boolean' } as const
    const { values, positionals } = parseArgs({
      options: { write: flag, profile: flag, help: flag },
      allowPositionals: true,
    })
    const { write = false, profile = false, help } = values
    if (help) {
      console.log(USAGE)
      process.exit(0)
    }
    const unknown = positionals.find((name) => !SUITES.includes(name))
    if (unknown) throw new Error(`There is no suite named ${unknown}.`)
    if (write && profile) throw new Error('Profiling skews the figures, so they cannot be written.')
    if (write && positionals.length > 0) throw new Error('The page holds one run of all suites.')
    return { names: positionals.length ? positionals : SUITES, write, profile }
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}
