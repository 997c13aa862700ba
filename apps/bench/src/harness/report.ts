import { readFile, writeFile } from 'node:fs/promises'
import { availableParallelism, cpus, type } from 'node:os'
import type { Result, Table } from './result.ts'

const PAGE = new URL('../../../../docs/performance.md', import.meta.url)

export function renderTables({ tables }: Result): string {
  return tables.map(renderTable).join('\n\n')
}

/** What the results were measured on. */
export function renderMachine(results: Result[]): string {
  const runtimes = results.map(({ runtime }) => runtime ?? `Node ${process.versions.node}`)
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`
  return `${[...new Set(runtimes), type(), cores].join(', ')}.`
}

/** What only a maintainer needs: the further figures, and which targets were met. */
export function renderDetails({ details = [], targets }: Result): string {
  const verdicts = targets.map(({ target, measured, met }) => [
    target,
    measured,
    met ? 'met' : '**missed**',
  ])
  return [...details, [['Target', 'Measured', 'Result'], ...verdicts]].map(renderTable).join('\n\n')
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

function renderTable([header = [], ...rows]: Table): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n')
}
