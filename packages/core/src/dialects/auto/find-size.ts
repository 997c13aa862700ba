import { sizeParamOfCaller, sizeParamsFor } from './candidates.ts'
import type { Outcome } from './compare.ts'
import type { Prober } from './prober.ts'
import type { Sample } from './sample.ts'
import { suspectsAmong } from './suspects.ts'

/** How many names are tried on a server that refuses each. */
const PATIENCE = 12
const USUAL_LIMITS = [100, 50, 25]

/** The parameter that changes the length of the first page and nothing else, or `null`. */
export async function findSizeParam(
  sample: Sample,
  prober: Prober,
  position: string | undefined,
): Promise<string | null> {
  const callers = sizeParamOfCaller(sample)
  if (callers) return callers
  const names = sizeParamsFor(sample, position)
  const refused: string[] = []

  async function search(params: string[], size: number): Promise<string | undefined> {
    async function ask(group: { param: string }[]): Promise<Outcome> {
      const asked = group.map(({ param }) => param)
      const outcome = await prober.ask(sizeProbe(asked, size))
      if (outcome.kind === 'refused' && asked.length === 1) refused.push(...asked)
      return outcome
    }
    const candidates = params.map((param) => ({ param }))
    for await (const { candidate, outcome } of suspectsAmong(candidates, ask, PATIENCE)) {
      if (outcome.kind === 'same' && outcome.rowCount <= size) return candidate.param
    }
    return undefined
  }

  // The default is often the largest size, and sometimes the smallest.
  const bySmaller = await search(names, trialSize(sample))
  if (bySmaller !== undefined) return bySmaller
  const byLarger = await search(refused.slice(0, 3), 2 * sample.rows.length)
  return byLarger ?? null
}

/** A size near the sample's that shows whether a parameter works. */
export function trialSize({ rows }: Sample): number {
  return rows.length > 1 ? rows.length - 1 : 2
}

/** The size to stop at, if the server refuses a large page. */
export async function findMaxSize(
  sample: Sample,
  prober: Prober,
  sizeParam: string,
): Promise<number | undefined> {
  const { length } = sample.rows
  const isTaken = async (size: number) =>
    (await prober.ask(sizeProbe([sizeParam], size))).kind !== 'refused'
  if (await isTaken(Math.max(length, ...USUAL_LIMITS) + 1)) return undefined
  for (const size of USUAL_LIMITS) if (size > length && (await isTaken(size))) return size
  return length
}

export function sizeProbe(names: string[], size: number): { params: Record<string, number> } {
  return { params: Object.fromEntries(names.map((name) => [name, size])) }
}
