import { distinctBy } from './candidates.ts'
import { isUnchanged, type Outcome } from './compare.ts'

/** The most requests of one search, whatever the server does. */
const MOST_PROBES = 40

/** A parameter that made a difference by itself. */
export interface Suspect<T> {
  candidate: T
  outcome: Outcome
}

/**
 * Yields the candidates that make a difference, in their order. Once the server has ignored one,
 * the rest go in one request and are halved from there. Until then it may refuse every name that
 * it does not know, so they go singly, `patience` of them at most.
 */
export async function* suspectsAmong<T extends { param: string }>(
  candidates: T[],
  ask: (group: T[]) => Promise<Outcome>,
  patience: number,
): AsyncGenerator<Suspect<T>> {
  let ignoresUnknown = false
  let asked = 0

  async function* narrow(group: T[]): AsyncGenerator<Suspect<T>> {
    if (++asked > MOST_PROBES) return
    const outcome = await ask(group)
    const [candidate] = group
    if (isUnchanged(outcome)) {
      ignoresUnknown = true
    } else if (group.length > 1) {
      // The likelier names come first, so the smaller part is theirs.
      const cut = Math.ceil(group.length / 3)
      yield* narrow(group.slice(0, cut))
      yield* narrow(group.slice(cut))
    } else if (candidate && outcome.kind !== 'refused') {
      yield { candidate, outcome }
    }
  }

  let waiting = candidates
  while (waiting.length && (ignoresUnknown || asked < patience)) {
    const group = ignoresUnknown ? distinctBy(waiting, ({ param }) => param) : waiting.slice(0, 1)
    waiting = waiting.filter((each) => !group.includes(each))
    yield* narrow(group)
  }
}
