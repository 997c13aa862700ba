import { readFile, writeFile } from 'node:fs/promises'
import { availableParallelism, cpus, loadavg, type } from 'node:os'
import type { Result } from './result.ts'

const PAGE = new URL('../../../../docs/performance.md', import.meta.url)

/** A suite's figures, and the machine that gave them. */
export function renderSection({ tables, runtime }: Result): string {
  const machine = [
    runtime ?? `Node ${process.versions.node}`,
    type(),
    `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`,
    `load average ${loadavg()[0]?.toFixed(1)}`,
  ]
  return [...tables.map(renderTable), `${machine.join(', ')}.`].join('\n\n')
}

export function renderTargets({ targets }: Result): string {
  const verdicts = targets.map(({ target, measured, met }) => [
    target,
    measured,
    met ? 'met' : '**missed**',
  ])
  return renderTable([['Target', 'Measured', 'Result'], ...verdicts])
}

export function renderSummary(results: Result[], suites: number): string {
  const targets = results.flatMap((result) => result.targets)
  const missed = targets.filter(({ met }) => !met)
  return [
    `${results.length} of ${suites} suites ran. ${targets.length - missed.length} of ${targets.length} targets met.`,
    ...missed.map(({ target, measured }) => `- Missed: ${target} (${measured})`),
  ].join('\n')
}

/** Replaces what stands between a suite's two markers in the performance page. */
export async function writeSection(name: string, section: string): Promise<void> {
  const page = await readFile(PAGE, 'utf8')
  const opening = `<!-- bench:${name} -->`
  const start = page.indexOf(opening)
  const end = page.indexOf(`<!-- /bench:${name} -->`)
  if (start < 0 || end < start) throw new Error(`docs/performance.md has no ${opening} section.`)
  await writeFile(PAGE, `${page.slice(0, start)}${opening}\n\n${section}\n\n${page.slice(end)}`)
}

function renderTable([header = [], ...rows]: string[][]): string {
  const lines = [header, header.map(() => '---'), ...rows]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
